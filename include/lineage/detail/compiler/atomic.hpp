// Atomic operations on plain words. The builtins stand in for <atomic>, which is costly to include.
#pragma once

#include <lineage/detail/compiler/inlining.hpp>

#if !LINEAGE_DETAIL_GNU
#include <atomic>
#endif

namespace lineage::detail {

/// Keeps a parameter out of deduction.
template <class Word>
struct same_word {
  using type = Word;
};

#if !LINEAGE_DETAIL_GNU && defined(__cpp_lib_atomic_ref)
template <class Word>
auto as_atomic(Word& word) noexcept -> std::atomic_ref<Word> {
  return std::atomic_ref<Word>(word);
}
#elif !LINEAGE_DETAIL_GNU
// C++17 has no atomic_ref. Only forget_types comes here, since fast_cast is then the built-in cast.
template <class Word>
auto as_atomic(Word& word) noexcept -> std::atomic<Word>& {
  static_assert(sizeof(std::atomic<Word>) == sizeof(Word) && std::atomic<Word>::is_always_lock_free);
  return reinterpret_cast<std::atomic<Word>&>(word);
}
#endif

template <class Word>
LINEAGE_DETAIL_INLINE inline auto load_acquire(Word& word) noexcept -> Word {
#if LINEAGE_DETAIL_GNU
  return __atomic_load_n(&word, __ATOMIC_ACQUIRE);
#else
  return detail::as_atomic(word).load(std::memory_order_acquire);
#endif
}

template <class Word>
LINEAGE_DETAIL_INLINE inline auto load_relaxed(Word& word) noexcept -> Word {
#if LINEAGE_DETAIL_GNU && !LINEAGE_DETAIL_CLANG && defined(__x86_64__) && !defined(__SANITIZE_THREAD__) && \
    !defined(__CUDACC__)
  // The builtin gives this instruction too, but GCC's inliner takes it to cost as much as a call.
  Word value;
  __asm__ volatile("mov {%1, %0|%0, %1}" : "=r"(value) : "m"(word));
  return value;
#elif LINEAGE_DETAIL_GNU
  return __atomic_load_n(&word, __ATOMIC_RELAXED);
#else
  return detail::as_atomic(word).load(std::memory_order_relaxed);
#endif
}

template <class Word>
void store_release(Word& word, typename same_word<Word>::type value) noexcept {
#if LINEAGE_DETAIL_GNU
  __atomic_store_n(&word, value, __ATOMIC_RELEASE);
#else
  detail::as_atomic(word).store(value, std::memory_order_release);
#endif
}

template <class Word>
auto replace_if_equal(Word& word, typename same_word<Word>::type expected,
                      typename same_word<Word>::type value) noexcept -> bool {
#if LINEAGE_DETAIL_GNU
  return __atomic_compare_exchange_n(&word, &expected, value, false, __ATOMIC_ACQ_REL, __ATOMIC_ACQUIRE);
#else
  return detail::as_atomic(word).compare_exchange_strong(expected, value, std::memory_order_acq_rel);
#endif
}

LINEAGE_DETAIL_INLINE inline auto add_and_fetch(int& word, int change) noexcept -> int {
#if LINEAGE_DETAIL_GNU
  return __atomic_add_fetch(&word, change, __ATOMIC_ACQ_REL);
#else
  return detail::as_atomic(word).fetch_add(change, std::memory_order_acq_rel) + change;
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
