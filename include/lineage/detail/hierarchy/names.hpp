// The names of a hierarchy's classes, for use at run time.
#pragma once

#include <lineage/detail/hierarchy/model.hpp>
#include <lineage/detail/meta/name_table.hpp>

namespace lineage::detail {

template <class H>
using class_names = name_table<model<H>>;

/// The name of class number `cls` among the joined names. It serves error messages, which can afford a linear search,
/// so the program need not contain name_table's `starts`.
inline auto nth_name(char const* joined, int cls) noexcept -> char const* {
  while (cls != 0) cls -= *joined++ == '\0' ? 1 : 0;
  return hide_from_optimizer(joined);
}

template <class H>
auto class_name_at(int cls) noexcept -> char const* {
  return nth_name(class_names<H>::joined.at, cls);
}

}  // namespace lineage::detail
