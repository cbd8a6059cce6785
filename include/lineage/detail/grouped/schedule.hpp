// Orders a batch of calls so that those of one entry run together.
//
// A run of calls that already share an entry is taken as it comes. Where runs are short, a block of calls is threaded
// onto one list for each entry, which takes no branch that depends on the classes, and each list is then run in a loop.
#pragma once

#include <lineage/detail/grouped/batch.hpp>

#include <ranges>

namespace lineage::detail {

/// Each list ends in a mispredicted branch, which a block must be long enough to repay. With a dozen methods, blocks
/// of 256 to 4,096 run alike.
inline constexpr std::size_t block_size = 1024;

/// A shorter run does not repay the mispredicted branch that ends it.
inline constexpr std::size_t worthwhile_run = 32;

using block_index = std::uint16_t;

inline constexpr block_index end_of_list = 0xffff;

// A batch is passed by value, so that the optimizer knows that no method writes to it, and keeps it in registers.
// NOLINTBEGIN(performance-unnecessary-value-param)

/// One case for each entry. It runs the calls at the start of a batch for as long as they have that entry, and returns
/// how many ran.
template <class Batch>
struct adjacent_calls {
  static constexpr int last = Batch::dispatcher_type::last;

  template <int Entry>
  struct at {
    LINEAGE_DETAIL_INLINE static constexpr auto run(Batch calls, std::size_t count) -> std::size_t {
      std::size_t i = 0;
      while (i != count && calls.template try_case<Entry>(i)) ++i;
      return i;
    }
  };
};

/// One case for each entry. It runs a linked list of calls that have that entry.
template <class Batch>
struct listed_calls {
  static constexpr int last = Batch::dispatcher_type::last;

  template <int Entry>
  struct at {
    LINEAGE_DETAIL_INLINE static constexpr void run(Batch calls, block_index const* links, std::size_t first) {
      for (std::size_t i = first; i != end_of_list; i = links[i]) {
        // An earlier method may have changed this call's arguments since it was listed.
        if (!calls.template try_case<Entry>(i)) Batch(calls).dispatch(i);
      }
    }
  };
};

template <class Batch>
struct schedule {
  static constexpr void run(Batch const all, std::size_t count) {
    using adjacent = case_pointers<std::size_t(Batch, std::size_t), adjacent_calls<Batch>>;
    for (std::size_t done = 0; done != count;) {
      std::size_t const ran = adjacent::at[all.entry_at(done)](all.from(done), count - done);
      done += ran;
      if (ran >= worthwhile_run) continue;
      std::size_t const size = count - done < block_size ? count - done : block_size;
      run_block(all.from(done), size);
      done += size;
    }
  }

 private:
  static constexpr void run_block(Batch const block, std::size_t size) {
    using listed = case_pointers<void(Batch, block_index const*, std::size_t), listed_calls<Batch>>;
    constexpr std::size_t entries = listed_calls<Batch>::last + 1;
    block_index heads[entries];
    block_index links[block_size];
    for (block_index& head : heads) head = end_of_list;
    for (std::size_t i = size; i-- != 0;) {
      block_index& head = heads[block.entry_at(i)];
      links[i] = head;
      head = static_cast<block_index>(i);
    }
    for (std::size_t entry = 0; entry != entries; ++entry) {
      if (heads[entry] != end_of_list) listed::at[entry](block, links, heads[entry]);
    }
  }
};

// NOLINTEND(performance-unnecessary-value-param)

template <class Generic, class Calls, class Results>
LINEAGE_DETAIL_PER_MODE constexpr void run_grouped(Generic const& generic, Calls& calls, Results const& results) {
  using batch_type = batch<dispatcher_of<Generic>, std::ranges::iterator_t<Calls>, Results>;
  batch_type const all{generic_access::state_of(generic), std::ranges::begin(calls), results};
  auto const count = static_cast<std::size_t>(std::ranges::size(calls));
  if constexpr (batch_type::can_sort) {
    schedule<batch_type>::run(all, count);
  } else {
    for (std::size_t i = 0; i != count; ++i) all.template run<none>(i);
  }
}

}  // namespace lineage::detail
