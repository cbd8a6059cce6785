// Holds fast_cast against dynamic_cast and against the standard's rules, for the programs that generate.py writes.
#pragma once

#include <lineage/fast_cast.hpp>

#include <cstdio>
#include <type_traits>
#include <typeinfo>
#include <vector>

inline int wrong_casts = 0;
inline int casts_that_succeed = 0;

template <class To, class From>
void compare(From* object, void const* by_standard, bool trusts_built_in) {
  if constexpr (std::is_polymorphic_v<From> && (!std::is_base_of_v<To, From> || std::is_convertible_v<From*, To*>)) {
    static_assert(std::is_same_v<decltype(lineage::fast_cast<To*>(object)), decltype(dynamic_cast<To*>(object))>);
    // The compiler must not work the answer out, since that is not what is tested.
    From* const volatile opaque = object;
    using plan = decltype(lineage::detail::plan_cast<To*, From*>());
    constexpr bool is_cached = std::is_same_v<plan, lineage::detail::by_cache*>;
    // When it optimizes, Clang 19 gives garbage for a cast to a final class that can never succeed.
    constexpr bool is_miscompiled = LINEAGE_DETAIL_EXACT_DYNAMIC_CAST && std::is_final_v<To> && is_cached;
    void const* const built_in = is_miscompiled ? by_standard : dynamic_cast<To*>(opaque);
    // Where fast_cast is the built-in cast, it has that cast's faults.
    void const* const expected = is_cached ? by_standard : built_in;
    casts_that_succeed += expected != nullptr ? 1 : 0;
    // The second cast is answered by the cache.
    for (int sight = 0; sight != 2; ++sight) {
      void const* const found = lineage::fast_cast<To*>(opaque);
      if ((found == expected && (found == built_in || !trusts_built_in)) || ++wrong_casts > 10) continue;
      std::printf("from %s to %s in %s: %p; by the standard %p; built in %p\n", typeid(From).name(), typeid(To).name(),
                  typeid(*object).name(), found, by_standard, built_in);
    }
  }
}

/// Visits the subobjects of one object twice: first to note their addresses, and then to cast from each.
template <class... Classes>
class walk {
 public:
  /// `answers` has a letter for each visit and each class: the visit that finds the result, from A on, or a dash.
  template <class Whole>
  static void over(Whole* whole, char const* answers, bool trusts_built_in) {
    walk casts;
    whole->each_part(casts);
    casts.answers_ = answers;
    casts.trusts_built_in_ = trusts_built_in;
    whole->each_part(casts);
  }

  template <class From>
  void visit(From* object) {
    if (answers_ == nullptr) return addresses_.push_back(object);
    compare<void>(object, addresses_[0], true);
    (compare<Classes>(object, next_answer(), trusts_built_in_), ...);
  }

  /// Each object's constructors and destructors cast too. The second round meets what the first left in the cache.
  static void over_each_class() {
    for (int round = 0; round != 2; ++round) (Classes().cast_each_part(), ...);
  }

 private:
  std::vector<void const*> addresses_;
  char const* answers_ = nullptr;
  bool trusts_built_in_ = true;

  void const* next_answer() {
    char const letter = *answers_++;
    return letter == '-' ? nullptr : addresses_[static_cast<std::size_t>(letter - 'A')];
  }
};
