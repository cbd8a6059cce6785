// The query for the class of a polymorphic object.
#pragma once

#include <lineage/detail/compiler/builtins.hpp>
#include <lineage/detail/rtti/cache_view.hpp>

#include <cstdint>

namespace lineage::detail {

#if LINEAGE_DETAIL_RTTI && LINEAGE_DETAIL_VTABLE_KEY

/// The key is the vtable pointer of the subobject that arrived, not the address of its type_info. That saves a load,
/// and it tells repeated bases apart. The searcher's `finding` says if that key does not decide the answer.
template <class Object, class Search>
struct type_query {
  std::size_t key;
  LINEAGE_DETAIL_MAY_BE_EMPTY Search searcher;
  Object const* object;

  LINEAGE_DETAIL_INLINE static inline auto about(Object const& object, Search searcher) noexcept -> type_query {
    return {vtable_key(LINEAGE_DETAIL_ADDRESS_OF(object)), searcher, LINEAGE_DETAIL_ADDRESS_OF(object)};
  }

  LINEAGE_DETAIL_INLINE static constexpr auto salt() noexcept -> std::size_t { return 0; }
  LINEAGE_DETAIL_INLINE static constexpr auto pattern() noexcept -> answer_pattern { return {}; }
  [[nodiscard]] auto search() const noexcept -> finding { return searcher(*object); }
};

#elif LINEAGE_DETAIL_RTTI

/// In standard C++ the key is the address of the type_info, and the distance to the whole object tells repeated bases
/// apart. That distance takes the place of the answer's offset, so the answer is a class alone, which the two decide.
/// The one exception is in limits.md: under construction, virtual bases that each hold an Object may change places.
template <class Object, class Search>
struct type_query {
  std::size_t key;
  LINEAGE_DETAIL_MAY_BE_EMPTY Search searcher;
  Object const* object;
  int to_whole;

  static auto about(Object const& object, Search searcher) noexcept -> type_query {
    Object const* const address = LINEAGE_DETAIL_ADDRESS_OF(object);
    return {reinterpret_cast<std::uintptr_t>(&typeid(object)), searcher, address,
            static_cast<int>(bytes_between(address, dynamic_cast<void const*>(address)))};
  }

  static constexpr auto salt() noexcept -> std::size_t { return 0; }
  [[nodiscard]] auto pattern() const noexcept -> answer_pattern { return {{0, -1}, 0, to_whole}; }
  [[nodiscard]] auto search() const noexcept -> place { return {searcher(*object).answer.key, to_whole}; }
};

#endif

}  // namespace lineage::detail
