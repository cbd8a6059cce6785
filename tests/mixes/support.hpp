// What every generated program needs. Each call prints one line.
#pragma once

#include <lineage/grouped.hpp>
#include <lineage/memory.hpp>
#include <lineage/open.hpp>
#include <lineage/variant.hpp>

#include <array>
#include <cstdio>
#include <functional>
#include <map>
#include <string>
#include <tuple>

auto const& object(auto const& given) {
  if constexpr (requires { *given; }) {
    return *given;
  } else {
    return given;
  }
}

inline void show(auto cls, int mark) { std::printf(":%d/%d", static_cast<int>(cls), mark); }

template <class T>
T& lvalue(T&& temporary) {
  return temporary;
}

template <class T>
std::shared_ptr<T> shared(std::unique_ptr<T> const& owner) {
  return {owner.get(), [](T*) {}};
}

void report(auto call) {
  try {
    std::printf("=%ld\n", call());
  } catch (lineage::no_applicable_method const&) {
    std::puts("no_applicable_method");
  } catch (lineage::no_next_method const&) {
    std::puts("no_next_method");
  }
}

template <class Generic, class... Args>
void direct(Generic const& g, Args&&... args) {
  report([&] {
    if constexpr (std::is_void_v<std::invoke_result_t<Generic, Args...>>) {
      return g(std::forward<Args>(args)...), 0L;
    } else {
      return g(std::forward<Args>(args)...);
    }
  });
}

template <class Generic, class... Args>
void grouped(Generic const& g, Args const&... args) {
  report([&] {
    std::array const calls{std::tuple<Args const&...>(args...)};
    std::array<long, 1> results{};
    if constexpr (std::is_void_v<std::invoke_result_t<Generic, Args const&...>>) {
      lineage::call_grouped(g, calls);
    } else {
      lineage::call_grouped(g, calls, results);
    }
    return results[0];
  });
}
