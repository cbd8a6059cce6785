// Atomic operations on plain words. The builtins stand in for <atomic>, which is costly to include.
#pragma once

#include <lineage/detail/config.hpp>

#if !LINEAGE_DETAIL_GNU
#include <atomic>
#endif

namespace lineage::detail {

template <class Word>
LINEAGE_DETAIL_INLINE inline auto load_acquire(Word& word) noexcept -> Word {
#if LINEAGE_DETAIL_GNU
  return __atomic_load_n(&word, __ATOMIC_ACQUIRE);
#else
  return std::atomic_ref<Word>(word).load(std::memory_order_acquire);
#endif
}

template <class Word>
LINEAGE_DETAIL_INLINE inline auto load_relaxed(Word& word) noexcept -> Word {
#if LINEAGE_DETAIL_GNU
  return __atomic_load_n(&word, __ATOMIC_RELAXED);
#else
  return std::atomic_ref<Word>(word).load(std::memory_order_relaxed);
#endif
}

template <class Word>
void store_release(Word& word, std::type_identity_t<Word> value) noexcept {
#if LINEAGE_DETAIL_GNU
  __atomic_store_n(&word, value, __ATOMIC_RELEASE);
#else
  std::atomic_ref<Word>(word).store(value, std::memory_order_release);
#endif
}

template <class Word>
auto replace_if_equal(Word& word, std::type_identity_t<Word> expected, std::type_identity_t<Word> value) noexcept
    -> bool {
#if LINEAGE_DETAIL_GNU
  return __atomic_compare_exchange_n(&word, &expected, value, false, __ATOMIC_ACQ_REL, __ATOMIC_ACQUIRE);
#else
  return std::atomic_ref<Word>(word).compare_exchange_strong(expected, value, std::memory_order_acq_rel);
#endif
}

LINEAGE_DETAIL_INLINE inline auto add_and_fetch(int& word, int change) noexcept -> int {
#if LINEAGE_DETAIL_GNU
  return __atomic_add_fetch(&word, change, __ATOMIC_ACQ_REL);
#else
  return std::atomic_ref<int>(word).fetch_add(change, std::memory_order_acq_rel) + change;
#endif
}

/// Puts a node at the front of a list, while other threads may do the same. `link` is the node's pointer to the next
/// node.
template <class Node>
void push_front(Node*& first, Node* node, Node*& link) noexcept {
  do {
    link = detail::load_acquire(first);
  } while (!detail::replace_if_equal(first, link, node));
}

}  // namespace lineage::detail
