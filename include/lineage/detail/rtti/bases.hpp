// Reads vtables and type_infos, as section 2.9 of the Itanium C++ ABI lays them out.
#pragma once

#include <lineage/detail/compiler/abi.hpp>
#include <lineage/detail/rtti/same_type.hpp>

namespace lineage::detail {

#if LINEAGE_DETAIL_VTABLE_KEY

template <class T>
LINEAGE_DETAIL_INLINE inline auto read_at(void const* address, std::ptrdiff_t offset) noexcept -> T {
  T value;
  __builtin_memcpy(static_cast<void*>(&value), static_cast<char const*>(address) + offset, sizeof value);
  return value;
}

inline constexpr std::ptrdiff_t word_size = sizeof(void*);

/// This is typeid(*object), in a form that a file without RTTI compiles alike.
LINEAGE_DETAIL_INLINE inline auto whole_type_of(void const* object) noexcept -> std::type_info const& {
  return *read_at<std::type_info const*>(read_at<void const*>(object, 0), -word_size);
}

/// The distance from a polymorphic subobject to the whole object.
LINEAGE_DETAIL_INLINE inline auto offset_to_whole(void const* object) noexcept -> std::ptrdiff_t {
  return read_at<std::ptrdiff_t>(read_at<void const*>(object, 0), -2 * word_size);
}

LINEAGE_DETAIL_INLINE inline auto whole_of(void const* object) noexcept -> void const* {
  return static_cast<char const*>(object) + offset_to_whole(object);
}

/// How a type_info lists its bases.
enum class base_layout { without, single, table };

/// One direct base of a class.
struct base_record {
  static constexpr int virtual_flag = 1;
  static constexpr int public_flag = 2;
  static constexpr int offset_shift = 8;

  std::type_info const* type;
  std::ptrdiff_t flags;  // shifting them gives the offset of the base, or of that offset in the vtable

  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto is_virtual() const noexcept -> bool {
    return (flags & virtual_flag) != 0;
  }

  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto is_public() const noexcept -> bool {
    return (flags & public_flag) != 0;
  }

  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto within(void const* object) const noexcept -> void const* {
    std::ptrdiff_t const offset = flags >> offset_shift;
    return static_cast<char const*>(object) +
           (is_virtual() ? read_at<std::ptrdiff_t>(read_at<void const*>(object, 0), offset) : offset);
  }
};

/// The direct bases of a class.
struct base_records {
  static constexpr std::ptrdiff_t fields = sizeof(std::type_info);

  std::type_info const* type;
  base_layout layout;

  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto size() const noexcept -> int {
    return layout == base_layout::table ? read_at<int>(type, fields + 4)
                                        : static_cast<int>(layout == base_layout::single);
  }

  LINEAGE_DETAIL_INLINE inline auto operator[](int i) const noexcept -> base_record {
    if (layout == base_layout::single) return {read_at<std::type_info const*>(type, fields), base_record::public_flag};
    return read_at<base_record>(type, fields + 8 + i * 2 * word_size);
  }
};

/// The class of the type_info itself tells the layout. The ABI fixes the names of the three classes.
LINEAGE_DETAIL_PER_BINARY LINEAGE_DETAIL_COLD inline auto base_layout_of(std::type_info const& type) noexcept
    -> base_layout {
  for (std::type_info const* own = &whole_type_of(&type);;) {
    if (same_text(own->name(), "N10__cxxabiv121__vmi_class_type_infoE")) return base_layout::table;
    if (same_text(own->name(), "N10__cxxabiv120__si_class_type_infoE")) return base_layout::single;
    if (same_text(own->name(), "N10__cxxabiv117__class_type_infoE")) return base_layout::without;
    // A runtime may derive from those three classes, as libstdc++ does for ios_base::failure. So go on to the first
    // base.
    base_records const bases{own, base_layout_of(*own)};
    if (bases.size() == 0) return base_layout::without;
    own = bases[0].type;
  }
}

/// Whether a class is, or derives publicly from, another; or `otherwise` where the platform does not tell.
inline auto derives_at_run_time(std::type_info const& type, std::type_info const& base, bool otherwise) noexcept
    -> bool {
  if (same_type(type, base)) return true;
  base_records const bases{&type, base_layout_of(type)};
  for (int i = 0; i != bases.size(); ++i) {
    if (bases[i].is_public() && derives_at_run_time(*bases[i].type, base, otherwise)) return true;
  }
  return false;
}

#if LINEAGE_DETAIL_RTTI

struct LINEAGE_DETAIL_PER_BINARY type_without_base {};
struct LINEAGE_DETAIL_PER_BINARY type_with_one_base : type_without_base {};
struct LINEAGE_DETAIL_PER_BINARY type_with_table : private type_without_base {};

/// Spares base_layout_of its comparisons of names, for a type_info that is of the same class as a known one.
LINEAGE_DETAIL_INLINE inline auto direct_bases(std::type_info const& type) noexcept -> base_records {
  if (vtable_key(&type) == vtable_key(&typeid(type_with_one_base))) return {&type, base_layout::single};
  if (vtable_key(&type) == vtable_key(&typeid(type_without_base))) return {&type, base_layout::without};
  if (vtable_key(&type) == vtable_key(&typeid(type_with_table))) return {&type, base_layout::table};
  return {&type, base_layout_of(type)};
}

/// False if the class has no two subobjects of one class. A table of bases has a flag for that.
LINEAGE_DETAIL_INLINE inline auto may_repeat_base(std::type_info const& type) noexcept -> bool {
  base_records bases = direct_bases(type);
  while (bases.layout == base_layout::single) bases = direct_bases(*bases[0].type);
  return bases.layout == base_layout::table && (read_at<int>(bases.type, base_records::fields) & 1) != 0;
}

#endif

#else

inline auto derives_at_run_time(std::type_info const& /*type*/, std::type_info const& /*base*/, bool otherwise) noexcept
    -> bool {
  return otherwise;
}

#endif

}  // namespace lineage::detail
