// Asks a closed source whether an object is of some slots. The test is the comparison that one would write by hand, so
// compilers turn a chain of them into a switch.
#pragma once

#include <lineage/detail/match/coverage.hpp>
#include <lineage/detail/match/subject.hpp>

namespace lineage::detail {

template <class Source, class T, class Objects = typename Source::objects>
struct slots_under;

/// `type` is the slots that arrive, and whose class is T or derives from it publicly.
template <class Source, class T, class... Objects>
struct slots_under<Source, T, mp_list<Objects...>> {
  // The builtins rule out most classes cheaply.
  using related = typename positions_of_true<(LINEAGE_DETAIL_IS_BASE_OF(T, Objects) ||
                                              LINEAGE_DETAIL_IS_SAME(T const, Objects const))...>::type;

  template <int... Slots>
  static auto keep_public(ints<Slots...>)
      -> mp_append<mp_list<>, keep_if<derives<type_at<mp_list<Objects...>, Slots>, T const> &&
                                          Source::status_of(Slots) != class_status::absent,
                                      int_<Slots>>...>*;

  template <class... Slots>
  static auto numbers(mp_list<Slots...>*) -> ints<Slots::value...>;

  using type = decltype(numbers(decltype(keep_public(related{})){}));
};

template <class Source, class Slots = indices<length_of<typename Source::objects>>>
struct every_slot;

template <class Source, int... Slots>
struct every_slot<Source, ints<Slots...>> : positions_of_true<(Source::status_of(Slots) != class_status::absent)...> {};

/// A variant may list a const alternative.
template <class Source, class Slots>
struct has_const_slot;

template <class Source, int... Slots>
struct has_const_slot<Source, ints<Slots...>>
    : std::bool_constant<first_true({std::is_const_v<type_at<typename Source::objects, Slots>>..., false}) != none> {};

template <class Source, class Slots, bool Unknown, bool Null>
struct slot_cases;

template <class Source, int... Slots, bool Unknown, bool Null>
struct slot_cases<Source, ints<Slots...>, Unknown, Null> {
  static constexpr int size = length_of<typename Source::objects> + 2;
  static constexpr auto set = case_set_of<size>({Slots..., Unknown ? size - 2 : none, Null ? size - 1 : none});
};

/// The keys of some slots. They lie in [lowest, lowest + span).
struct key_spread {
  unsigned lowest;
  unsigned span;
  bool has_holes;
  std::uint64_t mask;  // from `lowest` on, as far as it reaches
};

template <class Source, class Slots>
struct key_test;

template <class Source, int... Slots>
struct key_test<Source, ints<Slots...>> {
  static constexpr auto mark_keys() -> array<bool, Source::key_count> {
    bool is_wanted[extent(length_of<typename Source::objects> + 1)]{};
    [[maybe_unused]] bool const marked[] = {(is_wanted[Slots + 1] = true)..., false};
    array<bool, Source::key_count> out{};
    for (int key = 0; key != Source::key_count; ++key) out.at[key] = is_wanted[Source::slot_at(key) + 1];
    return out;
  }

  static constexpr auto measure(array<bool, Source::key_count> const& marked) -> key_spread {
    key_spread out{};
    for (unsigned key = 0; key != unsigned{Source::key_count}; ++key) {
      if (!marked.at[key]) continue;
      if (out.span == 0) out.lowest = key;
      out.has_holes = out.has_holes || key - out.lowest != out.span;
      out.span = key - out.lowest + 1;
      if (out.span <= 64) out.mask |= std::uint64_t{1} << (key - out.lowest);
    }
    return out;
  }

  static constexpr auto marks = mark_keys();
  static constexpr key_spread spread = measure(marks);

  LINEAGE_DETAIL_INLINE static constexpr auto holds(unsigned key) noexcept -> bool {
    constexpr key_spread keys = spread;
    if constexpr (keys.span == 1) {
      return key == keys.lowest;
    } else if constexpr (!keys.has_holes) {
      return key - keys.lowest < keys.span;
    } else if constexpr (keys.span <= 64) {
      return key - keys.lowest < keys.span && (keys.mask >> (key - keys.lowest) & 1) != 0;
    } else {
      return key < unsigned{Source::key_count} && marks.at[key];
    }
  }
};

/// The `Object` in an object of one of the slots, by way of its exact class. Compilers merge those that share a layout.
template <class Source, class Object, class Found, int First, int... Others>
LINEAGE_DETAIL_INLINE constexpr auto through_slots(Found found, ints<First, Others...> /*slots*/) -> Object* {
  Object* address = nullptr;
  bool const is_other[] = {
      (key_test<Source, ints<Others>>::holds(found.key) && (address = Source::template exact<Others>(found), true))...,
      false};
  static_cast<void>(is_other);
  return address != nullptr ? address : Source::template exact<First>(found);
}

}  // namespace lineage::detail
