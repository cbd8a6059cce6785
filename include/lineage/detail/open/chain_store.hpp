// The chains that the calls of an open generic follow, and the one rule for how long they and their methods live.
//
// A running call increments a count at the first link that it may still come back to. The call thereby *holds* that
// link's method and all later methods of the chain. A change to the generic reuses the store if all counts are zero.
// Otherwise it *retires* the store: each counted call becomes a co-owner of the methods that it holds, and releases
// them as it moves on. The last call to leave frees the store. Nothing points to a call's stack or thread. So a call
// may change threads, and a call that never returns only leaks.
//
// A *light* chain needs no count. It is short, its methods have no state to free and need nothing else of the store,
// and its last method takes no `next`. A call copies the addresses of the methods' code to its own stack.
#pragma once

#include <lineage/detail/open/heap_cache.hpp>
#include <lineage/detail/open/shared_method.hpp>

#include <cstdint>

namespace lineage::detail {

inline constexpr int max_light_chain = 4;

/// What a store needs from the binary that defined the generic.
struct store_origin {
  void const* home;      // the generic's open_home
  open_method sequence;  // stands in a chain before methods that run one after another; see sequence.hpp
  cache_list* caches;    // null once that binary may be gone
  bool has_offsets;      // whether `offsets` is needed
};

class chain_store {
 public:
  struct retiring {
    void operator()(chain_store* store) const noexcept { store->retire(); }
  };

  using owner = std::unique_ptr<chain_store, retiring>;

  store_origin const origin;

  /// Caches the offset from an object to the class that a method takes. The cache belongs to the store because it uses
  /// class numbers, which a change may give to other classes.
  heap_caches offsets;

  /// Null if there is no memory.
  static auto make(store_origin const& origin, std::size_t links) noexcept -> owner {
    void* const memory = links < max_links ? std::malloc(sizeof(chain_store)) : nullptr;
    owner out(memory == nullptr ? nullptr : ::new (memory) chain_store(origin, links));
    bool const is_whole = out && out->offsets.has_memory() && out->links_.data() && out->counts_.data();
    return is_whole ? std::move(out) : nullptr;
  }

  [[nodiscard]] auto capacity() const noexcept -> std::size_t { return links_.size() - max_light_chain; }
  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto is_retired() const noexcept -> bool { return is_retired_; }

  /// Writes one link. Each cell has its own places in the store; see chain_places.hpp.
  void write(std::size_t place, open_method const& method, open_link::sequel follows, bool starts_chain) noexcept {
    open_link& link = links_.data()[place];
    if (!link.fill(method, follows) || !starts_chain) return;
    do {
      link.older_chain = detail::load_acquire(newest_chain_);
    } while (!detail::replace_if_equal(newest_chain_, link.older_chain, static_cast<int>(place) + 1));
  }

  [[nodiscard]] auto chain_at(std::size_t place) const noexcept -> open_link const* { return links_.data() + place; }

  [[nodiscard]] auto is_held() const noexcept -> bool {
    bool found = false;
    for_each_link([&](open_link const& /*link*/, int calls) { found = found || calls != 0; });
    return found;
  }

  /// Empties the store. No call may hold it.
  void clear() noexcept {
    for_each_link([](open_link& link, int /*calls*/) { link = {}; });
    newest_chain_ = 0;
    for (std::size_t& stack : stacks_) stack = 0;
    offsets.clear();
  }

 private:
  friend class chain_hold;

  // Threads that count in one cache line would slow each other many times over. So the counts come in several copies,
  // and each thread claims a copy for itself. A thread is identified by the address of its stack, since thread-local
  // storage allocates.
  static constexpr std::size_t max_copies = 16;
  static constexpr std::size_t counts_in_line = 32;
  static constexpr std::size_t max_links = std::size_t{1} << 30;

  bool is_retired_ = false;
  std::size_t copy_size_;
  std::size_t copy_mask_;
  zeroed_array<open_link> links_;
  zeroed_array<int> counts_;
  std::size_t stacks_[max_copies]{};
  int newest_chain_ = 0;
  int calls_left_ = 0;  // the calls that still hold the store after it is retired

  chain_store(store_origin const& given, std::size_t links) noexcept
      : origin(given),
        offsets(given.has_offsets ? 1 : 0, cache_size_for(0), given.caches),
        copy_size_(links + counts_in_line),
        copy_mask_(links <= (1U << 18) ? max_copies - 1 : 1),
        links_(links + max_light_chain),
        counts_((copy_mask_ + 1) * copy_size_ + counts_in_line) {}

  ~chain_store() = default;

  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto count_at(open_link const* link, std::size_t copy) const noexcept
      -> int* {
    return counts_.data() + counts_in_line + (copy & copy_mask_) * copy_size_ + (link - links_.data());
  }

  LINEAGE_DETAIL_INLINE inline auto copy_for(void const* on_stack) noexcept -> std::size_t {
    std::size_t const stack = (reinterpret_cast<std::uintptr_t>(on_stack) >> 18) + 1;
    std::size_t const copy = static_cast<std::uint32_t>(stack * 0x9e3779b1U) >> 28;
    if (detail::load_acquire(stacks_[copy]) == stack) [[likely]] {
      return copy;
    }
    return claim_copy(stack, copy);
  }

  /// Claims a copy of the counts for a stack. If no copy near `first` is free, the stack shares `first`.
  LINEAGE_DETAIL_NOINLINE auto claim_copy(std::size_t stack, std::size_t first) noexcept -> std::size_t {
    for (std::size_t copy = first; copy != first + 4; ++copy) {
      std::size_t& claimant = stacks_[copy % max_copies];
      std::size_t const found = detail::load_acquire(claimant);
      if (found == stack || (found == 0 && detail::replace_if_equal(claimant, 0, stack))) return copy;
    }
    return first;
  }

  /// Calls `f(link, calls)` with the number of calls that hold each link.
  template <class F>
  void for_each_link(F const& f) const noexcept {
    for (int chain = newest_chain_; chain != 0;) {
      open_link* link = links_.data() + (chain - 1);
      chain = link->older_chain;
      for (int calls = 0; link->method() != nullptr; ++link) {
        for (std::size_t copy = 0; copy <= copy_mask_; ++copy) calls += *count_at(link, copy);
        f(*link, calls);
      }
    }
  }

  void retire() noexcept {
    offsets.unlist();
    is_retired_ = true;
    calls_left_ = 1;
    for_each_link([&](open_link const& link, int calls) {
      if (calls != 0 && link.method()->owner != nullptr) link.method()->owner->share(calls);
      if ((&link)[1].method() == nullptr) calls_left_ += calls;
    });
    leave();
  }

  /// Releases a call's ownership of the methods from `link` up to `end`. A null `end` means that the call is over.
  LINEAGE_DETAIL_COLD void give_back(open_link const* link, open_link const* end) noexcept {
    for (; link != end && link->method() != nullptr; ++link) {
      if (link->method()->owner != nullptr) link->method()->owner->release();
    }
    if (end == nullptr) leave();
  }

  LINEAGE_DETAIL_NOINLINE void leave() noexcept {
    if (add_and_fetch(calls_left_, -1) != 0) return;
    this->~chain_store();
    std::free(this);
  }
};

/// Holds a chain, from one link on, for the lifetime of this object.
class chain_hold {
 public:
  LINEAGE_DETAIL_INLINE inline chain_hold(chain_store& store, open_link const* from) noexcept
      : store_(store), from_(from), count_(store.count_at(from, store.copy_for(this))) {
    add_and_fetch(*count_, 1);
  }

  chain_hold(chain_hold const&) = delete;
  auto operator=(chain_hold const&) -> chain_hold& = delete;

  LINEAGE_DETAIL_INLINE inline ~chain_hold() {
    if (store_.is_retired()) [[unlikely]] {
      store_.give_back(from_, nullptr);
    } else {
      add_and_fetch(*count_, -1);
    }
  }

  /// Lets go of the methods before a later link, which must have a method.
  LINEAGE_DETAIL_INLINE inline void move_to(open_link const* later) noexcept {
    open_link const* const old = std::exchange(from_, later);
    if (store_.is_retired()) [[unlikely]] {
      store_.give_back(old, later);
    } else {
      add_and_fetch(*count_, -1);
      add_and_fetch(*(count_ += later - old), 1);
    }
  }

 private:
  chain_store& store_;
  open_link const* from_;
  int* count_;
};

}  // namespace lineage::detail
