// A Bloom filter of the names of a dynamic type and its bases. It shows at once that most casts must fail.
#pragma once

#include <lineage/detail/rtti/bases.hpp>
#include <lineage/detail/rtti/place.hpp>

namespace lineage::detail {

#if LINEAGE_DETAIL_RTTI && LINEAGE_DETAIL_VTABLE_KEY

/// The filter bits of a type's name, at most three. Two types that same_type treats as equal get the same bits.
LINEAGE_DETAIL_PER_BINARY LINEAGE_DETAIL_COLD inline auto filter_of_name(std::type_info const& type) noexcept
    -> std::size_t {
  constexpr unsigned bits = 8 * sizeof(std::size_t);
  constexpr std::size_t one = 1;
  unsigned hash = 0;
  for (char const* letter = type.name(); *letter != '\0'; ++letter)
    hash = (hash ^ hash >> 15 ^ static_cast<unsigned char>(*letter)) * 0x9e3779b1U;
  return one << (hash >> 26) % bits | one << (hash >> 20) % bits | one << (hash >> 14) % bits;
}

/// The filter of a type and all its bases.
LINEAGE_DETAIL_PER_BINARY LINEAGE_DETAIL_COLD inline auto filter_of_type(std::type_info const& type) noexcept
    -> std::size_t {
  std::size_t filter = filter_of_name(type);
  base_records const bases{&type, base_layout_of(type)};
  for (int i = 0; i != bases.size(); ++i) filter |= filter_of_type(*bases[i].type);
  return filter;
}

/// A cache keeps the complement of a type's filter, in the bytes of a `place`.
LINEAGE_DETAIL_INLINE inline auto as_answer(std::size_t filter) noexcept -> place {
  std::size_t const words[2] = {~filter, 0};
  return read_at<place>(words, 0);
}

/// Whether the type with this answer surely has no base whose name has this filter.
LINEAGE_DETAIL_INLINE inline auto rules_out(place answer, std::size_t name) noexcept -> bool {
  return (read_at<std::size_t>(&answer, 0) & name) != 0;
}

#endif

}  // namespace lineage::detail
