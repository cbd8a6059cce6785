// What the generated programs share: their objects, the trace of a call, and the comparison of a match with its chain.
#pragma once

#include <lineage/cast.hpp>
#include <lineage/lineage.hpp>
#include <lineage/match.hpp>
#include <lineage/memory.hpp>
#include <lineage/variant.hpp>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <initializer_list>
#include <typeinfo>
#include <vector>

#include "callables.hpp"

/// An argument of an arm or a guard.
struct part {
  void const* address = nullptr;
  std::type_info const* type = nullptr;

  bool operator==(part const&) const = default;
};

template <class T>
part part_at(T const* address) {
  return {address, &typeid(T)};
}

template <class T, class Class>
T const* as_base([[maybe_unused]] Class const* object) {
  if constexpr (std::is_convertible_v<Class const*, T const*>) {
    return object;
  } else {
    return nullptr;
  }
}

template <class T, class... Ts>
T const* cast(std::variant<Ts...> const& sum) {
  return sum.valueless_by_exception() ? nullptr : std::visit([](auto const& held) { return as_base<T>(&held); }, sum);
}

template <class... Ts>
part alternative_of(std::variant<Ts...> const& sum) {
  return sum.valueless_by_exception() ? part{} : std::visit([](auto const& held) { return part_at(&held); }, sum);
}

template <class... Names, class Variant>
bool holds_one_of(Variant const& sum) {
  part const held = alternative_of(sum);
  return held.type != nullptr && ((*held.type == typeid(Names)) || ...);
}

template <class... Ts>
void set_index(std::variant<Ts...>& sum, std::size_t index) {
  [&]<std::size_t... Is>(std::index_sequence<Is...>) {
    ((Is == index && Is != sum.index() ? void(sum.template emplace<Is>()) : void()), ...);
  }(std::index_sequence_for<Ts...>());
}

/// The results of a call that raises unknown_class, and of one that raises no_applicable_method.
inline constexpr int raised = -1;
inline constexpr int refused = -2;

struct trace {
  unsigned answers;  // Each guard that is asked takes the next bit.
  std::vector<int> steps = {};
  std::vector<part> arguments = {};
  unsigned long long rows_met = 0;
  bool may_change = false;
  bool has_changed = false;
  bool has_just_changed = false;
  std::vector<std::size_t> refusals = {};  // After how many steps the match may refuse to go on.

  /// Gives a variant its next alternative.
  bool rotate(bool answer, auto const& pointer) {
    has_just_changed = may_change && pointer && !pointer->valueless_by_exception();
    if (has_just_changed)
      set_index(*pointer, (pointer->index() + 1) % std::variant_size_v<std::remove_cvref_t<decltype(*pointer)>>);
    has_changed = has_changed || has_just_changed;
    return answer;
  }

  /// Makes a pointer null, if the guard says no.
  bool reset(bool answer, auto*& pointer) {
    if (may_change && !answer) pointer = nullptr, has_changed = true;
    return answer;
  }

  void allow_refusal() { refusals.push_back(steps.size()); }

  static bool refuse_unless(bool fits) { return fits ? true : throw int{refused}; }

  bool meet(int row) {
    rows_met |= 1ULL << row;
    return true;
  }

  int run(int arm, std::initializer_list<part> given) {
    steps.push_back(arm);
    arguments.insert(arguments.end(), given);
    return arm;
  }

  bool ask(int arm, int guard, std::initializer_list<part> given) {
    run(-10 * arm - guard, given);
    return (std::exchange(answers, answers / 2) & 1) != 0;
  }
};

template <class Root>
struct object {
  std::shared_ptr<Root> pointer;
  bool is_plain;         // None of its bases is repeated or private.
  bool is_known = true;  // It is not null, and its source can tell its class.
};

template <class Root>
using objects = std::vector<object<Root>>;

template <class Root>
inline std::vector<Root*> parts_made;

/// Constructors and destructors show their roots here.
template <class Root>
struct unfinished {
  static inline std::function<void(Root*)> visit;

  static void show(Root* root) {
    if (visit) visit(root);
  }
};

template <class Root, class Mixin>
struct beside : Mixin, Root {};

/// Adds every Root in a T, even one that is private or repeated.
template <class T, class Root>
void add_parts(objects<Root>& all, bool is_plain) {
  parts_made<Root>.clear();
  std::shared_ptr<void> const whole(new T, [](T* made) { delete made; });
  for (Root* const root : parts_made<Root>) all.push_back({{whole, root}, is_plain});
}

template <class T, class Made, class Root>
void add_kind(objects<Root>& all, int kind, bool is_plain) {
  std::shared_ptr<T> const whole(new Made);
  std::shared_ptr<Root> const root = whole;
  root->kind = kind;
  root->whole = whole.get();
  all.push_back({root, is_plain, kind >= 0});
}

template <std::size_t Index, class Variant>
void add_alternative(objects<Variant>& all) {
  all.push_back({std::make_shared<Variant>(std::in_place_index<Index>), true});
}

template <class First, class... Rest>
void add_valueless(objects<std::variant<First, Rest...>>& all) {
  struct failing {
    operator First() const { throw 0; }  // NOLINT(google-explicit-constructor)
  };
  auto const sum = std::make_shared<std::variant<First, Rest...>>();
  try {
    sum->template emplace<0>(failing{});
  } catch (int) {
    all.push_back({sum, true, false});
  }
}

struct keep_alive {
  void operator()(void const* /*object*/) const {}
};

template <class T>
using borrowed = std::unique_ptr<T, keep_alive>;

template <class Form, class Root>
inline constexpr bool is_reference_to = std::is_same_v<std::remove_cvref_t<Form>, Root>;

template <class Form>
inline constexpr bool is_ref = false;

template <class H, class T>
inline constexpr bool is_ref<lineage::ref<H, T>> = true;

template <class Form, class Root>
decltype(auto) in_form(std::shared_ptr<Root> const& pointer) {
  using bare = std::remove_cvref_t<Form>;
  if constexpr (is_reference_to<Form, Root>) {
    return *pointer;
  } else if constexpr (is_ref<Form>) {
    return pointer ? bare(*pointer) : bare();
  } else if constexpr (std::is_convertible_v<std::shared_ptr<Root>, bare>) {
    return bare(pointer);
  } else {
    return bare(pointer.get());
  }
}

/// The objects that a subject of this form can hold.
template <class Form, class Root>
objects<Root> held_by(objects<Root> all) {
  if (is_ref<Form>) std::erase_if(all, [](object<Root> const& one) { return !one.is_known; });
  if (!is_reference_to<Form, Root>) all.push_back({nullptr, true, false});
  return all;
}

void each_combination(auto const& visit) { visit(); }

void each_combination(auto const& visit, auto const& first, auto const&... rest) {
  for (auto const& one : first) each_combination([&](auto const&... others) { visit(one, others...); }, rest...);
}

inline char const* circumstance = "";

inline void require(bool holds, int site, char const* complaint) {
  if (holds) return;
  std::fprintf(stderr, "site %d: %s%s\n", site, complaint, circumstance);
  std::_Exit(1);
}

/// The result of a call, after which each variant gets its alternative back.
template <class... Forms, class... Roots>
int outcome(int (*call)(trace&, Forms...), trace& log, object<Roots> const&... given) {
  std::vector<std::function<void()>> repairs;
  auto const note = [&](auto* held) {
    if constexpr (requires { held->index(); }) {
      if (held) repairs.emplace_back([held, index = held->index()] { set_index(*held, index); });
    }
  };
  (note(given.pointer.get()), ...);
  int result = refused;
  try {
    result = call(log, in_form<Forms>(given.pointer)...);
  } catch (lineage::unknown_class const&) {
    result = raised;
  } catch (lineage::no_applicable_method const&) {
  } catch (int) {
  }
  for (auto const& repair : repairs) repair();
  return result;
}

template <class... Forms, class... Roots>
void compare(int site, int (*chain)(trace&, Forms...), int (*match)(trace&, Forms...), objects<Roots> const&... all) {
  auto const compare_one = [&](object<Roots> const&... given) {
    for (unsigned const answers : {0U, ~0U, 0x5a6c93d6U, 0xb1e4279dU}) {
      for (bool const may_change : {false, true}) {
        trace wanted{.answers = answers, .may_change = may_change};
        trace got = wanted;
        int const result = outcome(match, got, given...);
        int const expected = outcome(chain, wanted, given...);
        require(result != raised || got.has_changed || !(given.is_known && ...), site,
                "the match raises for objects whose classes are known");
        if (result == refused && std::count(wanted.refusals.begin(), wanted.refusals.end(), got.steps.size()) != 0)
          continue;
        require(result == expected, site,
                got.has_changed ? "another arm runs after a guard has changed a subject" : "another arm runs");
        require(got.steps == wanted.steps, site, "other guards are asked");
        require(got.arguments == wanted.arguments, site, "an argument has another address or type");
      }
    }
  };
  each_combination(compare_one, held_by<Forms>(all)...);
}

/// Compares on each part of each object while `make` builds and destroys it. That comes once before the calls on
/// finished objects and once after them, since either could leave a wrong answer in a cache for the other.
template <class... Forms, class Root, class... Roots>
void compare_unfinished(int site, int (*chain)(trace&, Forms...), int (*match)(trace&, Forms...),
                        objects<Root> (*make)(), objects<Root> const& finished, objects<Roots> const&... others) {
  auto const on_finished = [&] { compare(site, chain, match, finished, others...); };
  auto const on_unfinished = [&] {
    unfinished<Root>::visit = [&](Root* root) {
      compare(site, chain, match, objects<Root>{{{std::shared_ptr<void>(), root}, false}}, others...);
    };
    make();
    unfinished<Root>::visit = nullptr;
  };
  circumstance = ", with calls from constructors and destructors";
  lineage::forget_types();
  on_unfinished();
  on_finished();
  lineage::forget_types();
  on_finished();
  on_unfinished();
  circumstance = "";
}

/// A repeated or private base can make a cast to a base fail where a cast to its subclass succeeds. The subclass's arm
/// still counts as dead, so objects with such bases are left out.
template <class... Forms, class... Roots>
void confirm_dead_arm(int site, int row, int (*chain)(trace&, Forms...), objects<Roots> const&... all) {
  trace log{0};
  each_combination(
      [&](object<Roots> const&... given) {
        if ((given.is_plain && ...)) chain(log, in_form<Forms>(given.pointer)...);
      },
      held_by<Forms>(all)...);
  require((log.rows_met >> row & 1) == 0, site, "an object reaches the arm that is to be refused");
}

template <class... Forms, class... Roots>
void confirm_gap(int site, int (*chain)(trace&, Forms...), objects<Roots> const&... all) {
  trace log{0};
  bool has_gap = false;
  each_combination(
      [&](object<Roots> const&... given) {
        has_gap = has_gap || ((given.is_known && ...) && chain(log, in_form<Forms>(given.pointer)...) == raised);
      },
      held_by<Forms>(all)...);
  require(has_gap, site, "no object falls through the gap that is to be refused");
}
