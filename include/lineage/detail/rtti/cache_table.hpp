// The hash table behind every cache. It is no template, so that a file compiles it once.
#pragma once

#include <lineage/detail/rtti/bases.hpp>
#include <lineage/detail/rtti/cache_list.hpp>

namespace lineage::detail {

/// How far apart two keys must be to have different homes. Vtables lie side by side and are at least three words long,
/// so their addresses need no hashing.
inline constexpr std::size_t home_step = 2 * sizeof(void*);

/// Tells apart the answers to questions with one key: the bits under `mask` must be `key` and `offset`. The
/// default fits any answer, and a `key` that is too large for an answer fits none.
struct answer_pattern {
  place mask;
  unsigned long long key;
  int offset;

  [[nodiscard]] LINEAGE_DETAIL_INLINE constexpr auto fits(place answer) const noexcept -> bool {
    return (answer.key & mask.key) == key && (answer.offset & mask.offset) == offset;
  }
};

/// **The key and the pattern must decide the answer.** Whoever asks says why they do.
struct cache_question {
  std::size_t key;   // an aligned address
  std::size_t salt;  // spreads the questions that have one key, by one entry for each home_step
  answer_pattern pattern;
};

#if LINEAGE_DETAIL_VTABLE_KEY
/// The key for an answer about a subobject that the whole object's vtable pointer decides. Adding 2 tells it from the
/// key of the subobject at the start.
LINEAGE_DETAIL_INLINE inline auto key_of_whole(void const* object) noexcept -> std::size_t {
  return vtable_key(whole_of(object)) + 2;
}
#endif

/// The table starts zeroed, so is usable before main. An entry keeps its key for good, and its answer for as long as
/// any object has that key. So readers take no lock.
///
/// A question's *home* is the entry where it is looked for first. That is among the first `homes` entries, since a
/// constant number of homes takes fewer instructions than a size that varies.
struct LINEAGE_DETAIL_PER_BINARY cache_table {
  cache_entry* entries;
  std::size_t size;   // a power of two
  std::size_t homes;  // also a power of two
  std::size_t probes;
  int* has_answers;  // see listed_cache

  struct outcome {
    place const* answer;  // or null
    bool has_room;        // if there is no answer, whether `store` might succeed
  };

  [[nodiscard]] LINEAGE_DETAIL_NOINLINE auto look_up(cache_question const& asked) const noexcept -> outcome {
    bool has_room = false;
    for (std::size_t probe = 0; probe != probes; ++probe) {
      cache_entry& candidate = probed(asked, probe);
      std::size_t const holder = detail::load_acquire(candidate.key);
      if (holder == asked.key && asked.pattern.fits(candidate.answer)) return {&candidate.answer, true};
      if (holder == 0) return {nullptr, true};
      has_room = has_room || cache_entry::is_open_to(holder, asked.key);
    }
    return {nullptr, has_room};
  }

  /// Fails if the answer does not fit the pattern, if there is no room, or if another thread takes the entry first. A
  /// later call then tries again.
  LINEAGE_DETAIL_NOINLINE auto store(cache_question const& asked, place answer) const noexcept -> bool {
    if (!asked.pattern.fits(answer)) return false;
    for (std::size_t probe = 0; probe != probes; ++probe) {
      cache_entry& candidate = probed(asked, probe);
      std::size_t const holder = detail::load_acquire(candidate.key);
      if (holder == asked.key && asked.pattern.fits(candidate.answer)) return true;
      if (!cache_entry::is_open_to(holder, asked.key)) continue;
      if (!detail::replace_if_equal(candidate.key, holder, cache_entry::being_written)) break;
      if (holder != 0 && !asked.pattern.fits(candidate.answer)) {
        detail::store_release(candidate.key, holder);
        continue;
      }
      // A call that saw the key before it was marked doubtful may still be reading the answer. That call's object is
      // alive, so the answer is then unchanged, and must not be written again.
      if (candidate.answer.key != answer.key || candidate.answer.offset != answer.offset) candidate.answer = answer;
      detail::store_release(candidate.key, asked.key);
      // A plain store would hide an earlier writer's entry from whoever clears the flag.
      while (!detail::replace_if_equal(*has_answers, detail::load_acquire(*has_answers), 1)) {
      }
      return true;
    }
    return false;
  }

#if LINEAGE_DETAIL_VTABLE_KEY
  /// look_up, where the key is the vtable pointer of `object`, and so may not decide the answer.
  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto recall(cache_question asked, void const* object) const noexcept
      -> outcome {
    outcome const own = look_up(asked);
    if (own.answer != nullptr || offset_to_whole(object) == 0) return own;
    asked.key = key_of_whole(object);
    outcome const whole = look_up(asked);
    return {whole.answer, own.has_room || whole.has_room};
  }

  /// store, for such a question.
  LINEAGE_DETAIL_INLINE inline auto remember(cache_question asked, void const* object, finding found) const noexcept
      -> bool {
    if (found.decided_by == decider::whole_vtable) asked.key = key_of_whole(object);
    return found.decided_by != decider::neither && store(asked, found.answer);
  }
#endif

 private:
  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto probed(cache_question const& asked, std::size_t probe) const noexcept
      -> cache_entry& {
    std::size_t const stride = ((asked.key * 0x9e3779b1U) >> 16) | 1;
    return entries[(((asked.key + asked.salt) / home_step & (homes - 1)) + probe * stride) & (size - 1)];
  }
};

}  // namespace lineage::detail
