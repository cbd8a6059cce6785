// Finds a subobject that no static_cast reaches: down to the object's exact class, and then up. Compilers merge the
// cases that share a layout, which often leaves no branch at all.
#pragma once

#include <lineage/detail/meta/select.hpp>
#include <lineage/detail/source/key.hpp>

namespace lineage::detail {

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

/// The cases, for select.hpp, that give the `Object` in an object whose class is among some *slots*, which are the
/// numbers of classes. `Slots` has their `count`, and `at(i)`, which for a variant must ascend. `Source` has:
///   found                    the type of a located object
///   objects                  the class of each slot
///   key_count, slot_at(key)  the slot of each key, or none
///   exact<Slot>(found)       the object as that class
///   is_sum                   whether it is a variant, whose `key_of(variant)` is then the slot
template <class Source, class Object, class Slots>
struct through_slots {
  using found = typename Source::found;

  /// A variant checks its index when it gives an alternative. Compilers remove that check only in a switch on the
  /// index, so for a variant the cases are numbered by index.
  static constexpr int last = Source::is_sum && Slots::count != 0 ? Slots::at(Slots::count - 1) : Slots::count - 1;

  static constexpr auto slot_of_case(int number) -> int {
    for (int i = 0; i != Slots::count && Source::is_sum; ++i) {
      if (Slots::at(i) == number) return number;
    }
    return Source::is_sum ? none : Slots::at(number);
  }

  using labels = labels_for<last>;

  template <int I>
  using at = through_slot<Source, Object, slot_of_case(I)>;

  static constexpr auto number_keys() {
    small_unsigned<last> case_of[extent(length_of<typename Source::objects> + 1)]{};
    for (int i = 0; i != Slots::count; ++i) case_of[Slots::at(i) + 1] = static_cast<small_unsigned<last>>(i);
    array<small_unsigned<last>, Source::key_count> out{};
    for (int key = 0; key != Source::key_count; ++key) out.at[key] = case_of[Source::slot_at(key) + 1];
    return out;
  }

  struct cases {
    static constexpr auto of_key = number_keys();
  };

  static constexpr auto by_switch(found object) -> Object* {
    if constexpr (Source::is_sum) {
      return detail::select<through_slots, Object*>(Source::key_of(*object.object), object);
    } else {
      return detail::select<through_slots, Object*>(unsigned{LINEAGE_DETAIL_TABLE(cases::of_key).at[object.key]},
                                                    object);
    }
  }

  /// With no slot there is no such object, but the code that asks for one must still compile.
  LINEAGE_DETAIL_INLINE static constexpr auto find([[maybe_unused]] found object) -> Object* {
    if constexpr (Slots::count == 0) {
      return nullptr;
    } else if constexpr (Slots::count == 1) {
      return at<last>::run(object);
    } else {
      return by_switch(object);
    }
  }
};

}  // namespace lineage::detail
