// Containers for constant evaluation. <array> and <vector> are costly to include, and their every operator[] is a
// function call for the constant evaluator to interpret.
#pragma once

#include <lineage/detail/compiler/needs_cxx20.hpp>

#include <cstddef>

namespace lineage::detail {

/// Stands for "no class", "no method" or "no node".
inline constexpr int none = -1;

constexpr auto extent(int size) noexcept -> std::size_t { return size > 0 ? static_cast<std::size_t>(size) : 1; }

constexpr auto lesser(int a, int b) noexcept -> int { return a < b ? a : b; }

/// An array that can be returned. T should have no default member initializers: both compilers then store only
/// the elements that were written, and spare capacity is free.
template <class T, int Size>
struct array {
  T at[extent(Size)];
};

/// The used part of one of the compile-time arrays, whose spare capacity must not get into the program.
template <int Size, class T>
constexpr auto trimmed(T const* values) -> array<T, Size> {
  array<T, Size> out{};
  for (int i = 0; i != Size; ++i) out.at[i] = values[i];
  return out;
}

/// Working memory, not initialized unless a value is given.
template <class T>
struct scratch {
  T* at;

  constexpr explicit scratch(int size) : at(new T[extent(size)]) {}
  constexpr scratch(int size, T value) : scratch(size) {
    for (int i = 0; i < size; ++i) at[i] = value;
  }
  scratch(scratch const&) = delete;
  auto operator=(scratch const&) -> scratch& = delete;
  constexpr ~scratch() { delete[] at; }
};

struct pair_node {
  int head;
  int tail;
  int collision;
};

/// Numbers distinct (head, tail) pairs from 0. When the tail is an earlier pair, each number names a list, and
/// equal lists get equal numbers.
template <int Capacity>
struct pair_table {
  static constexpr int bucket_count = Capacity <= 256 ? 64 : 1024;

  int size;
  int buckets[extent(bucket_count)];  // 1 + the newest pair in each, so that zeros mean empty
  pair_node nodes[extent(Capacity)];

  [[nodiscard]] constexpr auto find(int head, int tail) const -> int {
    int n = buckets[(head * 37 + tail) & (bucket_count - 1)] - 1;
    while (n != none && (nodes[n].head != head || nodes[n].tail != tail)) n = nodes[n].collision;
    return n;
  }

  /// The caller makes sure that there is room.
  constexpr auto intern(int head, int tail) -> int {
    if (int const n = find(head, tail); n != none) return n;
    int& bucket = buckets[(head * 37 + tail) & (bucket_count - 1)];
    nodes[size] = {head, tail, bucket - 1};
    bucket = ++size;
    return size - 1;
  }
};

/// Rounds a capacity up to one of a few sizes, so that the algorithms are instantiated only a few times.
constexpr auto capacity_for(int size) noexcept -> int {
  int capacity = 256;
  while (capacity < size) capacity *= 8;
  return capacity;
}

}  // namespace lineage::detail
