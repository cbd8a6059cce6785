// Tests whether the class of an object from a closed source is among some slots. The test is the comparison that one
// would write by hand, so compilers turn a chain of such tests into a switch.
#pragma once

#include <lineage/detail/match/coverage.hpp>
#include <lineage/detail/match/subject.hpp>
#include <lineage/detail/meta/select.hpp>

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

template <class Source, class Object, int Slot>
struct through_slot {
  LINEAGE_DETAIL_INLINE static constexpr auto run(typename Source::found const& found) -> Object* {
    return Source::template exact<Slot>(found);
  }
};

template <class Source, class Object>
struct through_slot<Source, Object, none> {
  [[noreturn]] LINEAGE_DETAIL_INLINE LINEAGE_DETAIL_ANYWHERE static inline auto run(
      typename Source::found const& /*found*/) -> Object* {
    unreachable();
  }
};

/// The cases, for select.hpp, that give the `Object` in an object of one of the slots, by way of its exact class.
/// Compilers merge those that share a layout, which often leaves no branch at all.
template <class Source, class Object, class Slots>
struct through_slots;

/// An arm that accepts no class is a mistake. But its guard is checked first, and that check needs this to compile.
template <class Source, class Object>
struct through_slots<Source, Object, ints<>> {
  static constexpr auto find(typename Source::found /*object*/) noexcept -> Object* { return nullptr; }
};

template <class Source, class Object, int... Slots>
struct through_slots<Source, Object, ints<Slots...>> {
  using found = typename Source::found;

  static constexpr int numbers[sizeof...(Slots)] = {Slots...};
  static constexpr int count = sizeof...(Slots);

  /// A variant checks its index when it gives an alternative. Compilers remove that check only in a switch on the
  /// index, so for a variant the cases are numbered by index.
  static constexpr int last = Source::is_sum ? numbers[count - 1] : count - 1;

  static constexpr auto slot_of_case(int number) -> int {
    for (int i = 0; i != count && Source::is_sum; ++i) {
      if (numbers[i] == number) return number;
    }
    return Source::is_sum ? none : numbers[number];
  }

  using labels = labels_for<last>;

  template <int I>
  using at = through_slot<Source, Object, slot_of_case(I)>;

  static constexpr auto number_keys() -> array<small_unsigned<last>, Source::key_count> {
    small_unsigned<last> case_of[extent(length_of<typename Source::objects> + 1)]{};
    for (int i = 0; i != count; ++i) case_of[numbers[i] + 1] = static_cast<small_unsigned<last>>(i);
    array<small_unsigned<last>, Source::key_count> out{};
    for (int key = 0; key != Source::key_count; ++key) out.at[key] = case_of[Source::slot_at(key) + 1];
    return out;
  }

  struct cases {
    static constexpr auto of_key = number_keys();
  };

  LINEAGE_DETAIL_INLINE static constexpr auto number(found object) -> unsigned {
    if constexpr (Source::is_sum) {
      return Source::key_of(*object.object);
    } else {
      return LINEAGE_DETAIL_TABLE(cases::of_key).at[object.key];
    }
  }

  static constexpr auto by_switch(found object) -> Object* {
    return detail::select<through_slots, Object*>(number(object), object);
  }

  LINEAGE_DETAIL_INLINE static constexpr auto find(found object) -> Object* {
    if constexpr (count == 1) {
      return at<last>::run(object);
    } else {
      return by_switch(object);
    }
  }
};

}  // namespace lineage::detail
