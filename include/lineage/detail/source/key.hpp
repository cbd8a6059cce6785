// A source turns an object into a key: a small number, as close to what the object already holds as possible.
// A domain says which class each key stands for in one parameter.
//
// A source has `key_count`, `class_at(key)`, `abstract_arrives`, `locate(object)` and `complain(message, address)`.
// A domain has `hierarchy`, `keys` and `complain(message, address)`. If it has objects, `objects` lists the C++ class
// that stands for each class of the hierarchy, and `exact<C>(located)` gives the object as one of those.
#pragma once

#include <lineage/detail/algorithm/grouping.hpp>
#include <lineage/detail/hierarchy/names.hpp>
#include <lineage/detail/rtti/place.hpp>
#include <lineage/detail/source/raise.hpp>

#include <cstdint>

namespace lineage::detail {

inline constexpr unsigned no_key = ~0U;

/// An object with its `place`.
template <class Object>
struct located {
  Object* object;
  unsigned key;
  int offset;
};

template <class T, class Object>
LINEAGE_DETAIL_INLINE LINEAGE_DETAIL_ANYWHERE inline auto at_offset(located<Object> found) noexcept
    -> const_like<Object, T>* {
  using untyped = const_like<Object, void>;
  auto* const bytes = static_cast<const_like<Object, char>*>(static_cast<untyped*>(found.object));
  return static_cast<const_like<Object, T>*>(static_cast<untyped*>(bytes + found.offset));
}

/// The `keys` of a domain. For example, if the classes are shape, circle, polygon and box, and the keys are the tags of
/// objects passed as `polygon`, then class_at is none, none, 2, 3.
template <int Keys, int Classes>
struct key_map {
  int class_at[extent(Keys)];  // none for a key that must not arrive
  class_status statuses[extent(Classes)];
  unsigned lowest;  // the keys that may arrive lie in [lowest, lowest + span)
  unsigned span;
  bool has_holes;
  bool keys_are_classes;

  /// `class_of(key)` proposes a class, and `status_of(cls)` says whether it may arrive.
  static constexpr auto build(int (*class_of)(int), class_status (*status_of)(int)) -> key_map {
    key_map out{};
    out.keys_are_classes = true;
    unsigned count = 0;
    for (int key = 0; key != Keys; ++key) {
      int const c = class_of(key);
      class_status const how = c == none ? class_status::absent : status_of(c);
      out.class_at[key] = how == class_status::absent ? none : c;
      if (how == class_status::absent) continue;
      out.statuses[c] = how;
      if (count++ == 0) out.lowest = static_cast<unsigned>(key);
      out.span = static_cast<unsigned>(key) - out.lowest + 1;
      out.keys_are_classes = out.keys_are_classes && c == key;
    }
    out.has_holes = count != out.span;
    return out;
  }
};

template <int Largest>
using small_unsigned = if_<(Largest <= 0xff), std::uint8_t, if_<(Largest <= 0xffff), std::uint16_t, std::uint32_t>>;

/// A table with `value_of(class)` for each key of a domain's key_range; the class is `none` at the holes.
template <class Domain, class Value, class ValueOf>
constexpr auto tabulate_keys(ValueOf value_of) -> array<Value, static_cast<int>(Domain::keys.span)> {
  array<Value, static_cast<int>(Domain::keys.span)> out{};
  for (unsigned i = 0; i != Domain::keys.span; ++i) {
    out.at[i] = static_cast<Value>(value_of(Domain::keys.class_at[Domain::keys.lowest + i]));
  }
  return out;
}

constexpr auto class_itself(int cls) -> int { return cls; }

/// Run-time code reads these scalars and small tables, so that the key map itself is never emitted.
template <class Domain>
struct key_range {
  static constexpr unsigned lowest = Domain::keys.lowest;
  static constexpr unsigned span = Domain::keys.span;
  static constexpr auto classes = tabulate_keys<Domain, std::int16_t>(&class_itself);

  LINEAGE_DETAIL_INLINE static constexpr auto admits(unsigned key) noexcept -> bool {
    if constexpr (Domain::keys.has_holes) {
      return key - lowest < span && LINEAGE_DETAIL_TABLE(classes).at[key - lowest] != none;
    } else {
      return key - lowest < span;
    }
  }

  /// The class of a key, for which `admits` must be true.
  LINEAGE_DETAIL_INLINE static constexpr auto class_of(unsigned key) noexcept -> unsigned {
    if constexpr (Domain::keys.keys_are_classes) {
      return key;
    } else {
      return static_cast<unsigned>(LINEAGE_DETAIL_TABLE(classes).at[key - lowest]);
    }
  }
};

template <class H, class T>
auto name_in() noexcept -> char const* {
  return class_name_at<H>(class_id<H, T>);
}

template <class Domain>
[[noreturn]] LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_COLD void raise_unknown(void const* object) {
  message text;
  text << "lineage: unknown class: ";
  Domain::complain(text, object);
  raise<unknown_class>(text);
}

/// For sources whose keys are positions among the declarations of `Numbering`: H, or a hierarchy spliced into it.
template <class H, class Numbering>
struct class_keys {
  static constexpr int key_count = model<Numbering>::size;
  static constexpr auto ids = detail::class_ids<H>(static_cast<typename model<Numbering>::classes*>(nullptr));
  static constexpr auto class_at(int key) -> int { return ids.at[key]; }
};

template <class H>
struct class_keys<H, H> {
  static constexpr int key_count = model<H>::size;
  static constexpr auto class_at(int key) -> int { return key; }
};

}  // namespace lineage::detail
