// Tests whether the class of an object from a closed source is among some slots. The test is the comparison that one
// would write by hand.
#pragma once

#include <lineage/detail/argument/through_slots.hpp>
#include <lineage/detail/match/coverage.hpp>
#include <lineage/detail/match/subject.hpp>

namespace lineage::detail {

template <class Source, class T, class Related>
struct public_slots;

template <class Source, class T, int... Slots>
struct public_slots<Source, T, ints<Slots...>> {
  using kept = typename positions_of_true<(derives<type_at<typename Source::objects, Slots>, T const> &&
                                           Source::status_of(Slots) != class_status::absent)...>::type;

  template <int... Places>
  static auto at_places(ints<Places...>) -> ints<array<int, sizeof...(Slots)>{{Slots...}}.at[Places]...>;

  using type = decltype(at_places(kept{}));
};

/// The slots whose type is T or has T as a base, public or not. The builtins rule out most classes cheaply. Only a
/// variant has slots that are no classes.
template <class T, class Objects, bool = std::is_class_v<T>>
struct related_slots;

template <class T, class... Objects>
struct related_slots<T, mp_list<Objects...>, true> : positions_of_true<LINEAGE_DETAIL_IS_BASE_OF(T, Objects)...> {};

template <class T, class... Objects>
struct related_slots<T, mp_list<Objects...>, false>
    : positions_of_true<LINEAGE_DETAIL_IS_SAME(T const, Objects const)...> {};

/// `type` lists the slots whose objects can arrive, and whose class is T or derives from T publicly.
template <class Source, class T>
using slots_under = public_slots<Source, T, typename related_slots<T, typename Source::objects>::type>;

template <class Source, class Slots = indices<length_of<typename Source::objects>>>
struct every_slot;

template <class Source, int... Slots>
struct every_slot<Source, ints<Slots...>> : positions_of_true<(Source::status_of(Slots) != class_status::absent)...> {};

/// Whether the type of any of the slots is const, as an alternative of a variant may be.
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

/// Summarizes a set of keys: how many there are, and the range [lowest, end) in which they lie.
struct key_spread {
  unsigned count;
  unsigned lowest;
  unsigned end;
  std::uint64_t mask;  // bit k % 64 for each key k

  constexpr void add(key_spread more) {
    if (more.count == 0) return;
    if (count == 0 || more.lowest < lowest) lowest = more.lowest;
    if (more.end > end) end = more.end;
    count += more.count;
    mask |= more.mask;
  }
};

template <class Source>
constexpr auto spread_slots() -> array<key_spread, length_of<typename Source::objects>> {
  array<key_spread, length_of<typename Source::objects>> out{};
  for (unsigned key = 0; key != unsigned{Source::key_count}; ++key) {
    if (int const slot = Source::slot_at(static_cast<int>(key)); slot != none)
      out.at[slot].add({1, key, key + 1, std::uint64_t{1} << key % 64});
  }
  return out;
}

template <class Source>
struct slot_spreads {
  static constexpr auto value = spread_slots<Source>();
};

template <std::size_t Count>
constexpr auto joint_spread(key_spread const* spreads, int const (&numbers)[Count]) -> key_spread {
  key_spread out{};
  for (std::size_t i = 1; i != Count; ++i) out.add(spreads[numbers[i]]);
  return out;
}

/// A flag for each key, which says whether the key belongs to one of `Slots`. It serves keys too far apart for a mask.
template <class Source, int... Slots>
struct key_marks {
  static constexpr auto mark_keys() -> array<bool, Source::key_count> {
    bool is_wanted[extent(length_of<typename Source::objects> + 1)]{};
    int const wanted[] = {Slots...};
    for (int const slot : wanted) is_wanted[slot + 1] = true;
    array<bool, Source::key_count> out{};
    for (int key = 0; key != Source::key_count; ++key) out.at[key] = is_wanted[Source::slot_at(key) + 1];
    return out;
  }

  static constexpr auto value = mark_keys();
};

template <class Source, class Slots>
struct key_test;

template <class Source, int... Slots>
struct key_test<Source, ints<Slots...>> {
  static constexpr key_spread keys = detail::joint_spread(slot_spreads<Source>::value.at, {none, Slots...});

  LINEAGE_DETAIL_INLINE static constexpr auto holds(unsigned key) noexcept -> bool {
    if constexpr (keys.count == 1) {
      return key == unsigned{keys.lowest};
    } else if constexpr (keys.count == keys.end - keys.lowest) {
      return key - unsigned{keys.lowest} < unsigned{keys.count};
    } else if constexpr (keys.end - keys.lowest <= 64) {
      return key - unsigned{keys.lowest} < unsigned{keys.end - keys.lowest} &&
             (std::uint64_t{keys.mask} >> key % 64 & 1) != 0;
    } else {
      return key < unsigned{Source::key_count} && LINEAGE_DETAIL_TABLE(key_marks<Source, Slots...>::value).at[key];
    }
  }
};

/// The slots in a list, as through_slots takes them.
template <class Slots>
struct listed_slots;

template <int... Slots>
struct listed_slots<ints<Slots...>> {
  static constexpr int count = sizeof...(Slots);
  static constexpr int numbers[sizeof...(Slots) + 1] = {Slots..., none};

  static constexpr auto at(int i) -> int { return numbers[i]; }
};

}  // namespace lineage::detail
