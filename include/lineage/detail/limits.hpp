// Sizes past which the library stops with a message, before the compiler runs out of time or memory.
// The messages in mistake/ and docs/limits.md quote these numbers.
#pragma once

namespace lineage::detail {

inline constexpr int max_classes = 4096;

/// The most classes in a hierarchy that has a `deduced` list. Deducing asks C++ about every pair of classes.
inline constexpr int max_deduced_classes = 1024;

/// The total length of the precedence lists of classes with several superclasses.
inline constexpr int max_merged_list_nodes = 120'000;

/// The most cells in a dispatch table, after compression.
inline constexpr int max_table_cells = 65'536;

/// The most nodes in all the chains of a generic, where chains share their common ends. It also limits the combinations
/// of classes that `on` methods are instantiated for.
inline constexpr int max_chain_nodes = 16'384;

/// The most arms in a match.
inline constexpr int max_arms = 256;

/// The work given to one constant evaluation. A unit is about 15 of the million steps that Clang allows.
inline constexpr int work_per_evaluation = 20'000;

}  // namespace lineage::detail
