// Remembers the class of each vtable that has been seen.
#pragma once

#include <lineage/detail/source/key.hpp>

#if LINEAGE_DETAIL_VTABLE_KEY

namespace lineage::detail {

/// The key is the vtable pointer of the subobject that arrived, not the address of its type_info. That saves a load,
/// and it tells apart what the type alone does not: repeated bases, and objects under construction, whose virtual
/// bases lie elsewhere than in a finished object.
///
/// Zero-initialized, so usable before main. Entries are written once and never change, so readers take no lock.
class vtable_cache {
 public:
  /// `Search(object)` gives the answer the first time, and every time for a vtable that finds no room.
  template <auto Search, class Object>
  LINEAGE_DETAIL_INLINE auto find(Object const& object) noexcept -> place {
    std::size_t const vtable = vtable_key(LINEAGE_DETAIL_ADDRESS_OF(object));
    // Vtables lie side by side and are several words long, so their low bits already spread them.
    entry const& home = entries_[vtable / sizeof(void*) % size];
    if (load_acquire(home.vtable) == vtable) [[likely]] {
      return home.answer;
    }
    return find_elsewhere<Search>(object, vtable);
  }

 private:
  struct entry {
    std::size_t vtable;
    place answer;
  };

  // Large, so that collisions are rare. Only the pages that hold entries are ever touched.
  static constexpr std::size_t size = 8192;
  static constexpr std::size_t being_written = 1;
  static constexpr std::size_t max_probes = 64;

  entry entries_[size];

  template <auto Search, class Object>
  LINEAGE_DETAIL_NOINLINE auto find_elsewhere(Object const& object, std::size_t vtable) noexcept -> place {
    std::size_t const stride = ((vtable * 0x9e3779b1U) >> 16) | 1;
    for (std::size_t probe = 0; probe != max_probes; ++probe) {
      entry& candidate = entries_[(vtable / sizeof(void*) + probe * stride) % size];
      std::size_t const holder = load_acquire(candidate.vtable);
      if (holder == vtable) return candidate.answer;
      if (holder != 0) continue;
      place const answer = Search(object);
      // The loser of a race keeps its answer to itself, and is cached at a later call.
      if (claim_if_zero(candidate.vtable, being_written)) {
        candidate.answer = answer;
        store_release(candidate.vtable, vtable);
      }
      return answer;
    }
    return Search(object);
  }
};

}  // namespace lineage::detail

#endif
