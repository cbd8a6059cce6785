// What every generated program needs. Each call prints one line.
// This file has no lambda, since Clang 19 attaches one to a module that instantiates it, and then refuses it in others.
#pragma once

#include <lineage/grouped.hpp>
#include <lineage/memory.hpp>
#include <lineage/open.hpp>
#include <lineage/variant.hpp>

#include <array>
#include <cstdint>
#include <cstdio>
#include <functional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

/// A brush that is sliced to a pen has another width.
struct pen {
  pen() = default;
  pen(pen const&) = default;
  virtual ~pen() = default;
  [[nodiscard]] virtual int width() const { return 0; }
};

struct brush : pen {
  [[nodiscard]] int width() const override { return 1; }
};

/// C++ calls it copyable, but a copy does not compile.
using owners = std::vector<std::unique_ptr<int>>;

auto const& object(auto const& given) {
  if constexpr (requires { *given; }) {
    return *given;
  } else {
    return given;
  }
}

inline void show(auto cls, int mark) { std::printf(":%d/%d", static_cast<int>(cls), mark); }

/// A digest of the addresses of the static variables in the methods that have run.
inline std::uintptr_t statics_met = 0;

inline void note_static(char const* address) {
  statics_met = statics_met * 31 + reinterpret_cast<std::uintptr_t>(address);
}

/// Two functions in different files make the same calls of an inline generic, so they must meet the same variables.
template <class World>
void compare_statics(void (*first)(World&), void (*second)(World&), World& w) {
  statics_met = 0;
  first(w);
  std::uintptr_t const met_first = std::exchange(statics_met, 0);
  second(w);
  std::puts(met_first == statics_met ? "the files share their statics" : "each file has its own statics");
}

template <class T>
T& lvalue(T&& temporary) {
  return temporary;
}

template <class T>
std::shared_ptr<T> shared(std::unique_ptr<T> const& owner) {
  return {std::shared_ptr<T>(), owner.get()};
}

/// The result of a call, or 0 if it has none. `Caller` keeps the linker from merging the calls of different files.
template <class Caller, bool Grouped, class Generic, class... Args>
long result_of(Generic const& g, Args&&... args) {
  constexpr bool is_void = std::is_void_v<std::invoke_result_t<Generic, Args...>>;
  std::array<long, 1> results{};
  if constexpr (Grouped) {
    std::array const calls{std::tuple<std::remove_reference_t<Args> const&...>(args...)};
    if constexpr (is_void) {
      lineage::call_grouped(g, calls);
    } else {
      lineage::call_grouped(g, calls, results);
    }
  } else if constexpr (is_void) {
    g(std::forward<Args>(args)...);
  } else {
    results[0] = g(std::forward<Args>(args)...);
  }
  return results[0];
}

template <class Caller, bool Grouped, class Generic, class... Args>
void report(Generic const& g, Args&&... args) {
  try {
    std::printf("=%ld\n", result_of<Caller, Grouped>(g, std::forward<Args>(args)...));
  } catch (lineage::no_applicable_method const&) {
    std::puts("no_applicable_method");
  } catch (lineage::no_next_method const&) {
    std::puts("no_next_method");
  }
}
