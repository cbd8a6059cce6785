// What can be wrong with an `add` only because of the other extensions, and so is found at run time.
#pragma once

#include <lineage/detail/open/table.hpp>

namespace lineage::detail {

/// The classes and methods of an open generic, before or after a change. The methods of the change come last.
struct open_contents {
  open_classes const& classes;
  open_methods const& methods;

  [[nodiscard]] auto name(int cls) const noexcept -> char const* { return element(classes.names, cls).c_str(); }
};

/// Checks one class that an extension has brought against one method, as agreement.hpp does at compile time.
inline auto agrees_with_cpp(open_contents next, int cls, int method, int argument, message& why) -> bool {
  std::vector<rtti_probe<void>> const& probes = element(next.classes.axes, argument).probes;
  auto const derives_from = [&](int base, bool otherwise) {
    std::type_info const* const type = base >= 0 && base < count_of(probes) ? element(probes, base).type : nullptr;
    return type == nullptr ? otherwise : derives_at_run_time(*element(probes, cls).type, *type, otherwise);
  };
  int const specializer = next.methods.view().of(method)[argument];
  int const target = next.methods.code(method).targets[argument];
  if (!next.classes.lists().inherits(cls, specializer)) {
    return !derives_from(specializer, false) ||
           refuse(
               why << "lineage: the class " << next.name(cls) << " derives from " << next.name(specializer)
                   << ", which has a method, but its extension does not say so; declare that base in the hierarchy of "
                      "that extension too, as one of its superclasses");
  }
  return derives_from(target, true) ||
         refuse(why << "lineage: a method would take the class " << next.name(cls) << " as " << next.name(target)
                    << ", which is not a public C++ base of it; derive from it, or drop the superclass");
}

inline auto agrees_with_cpp(open_contents old, open_contents next, message& why) -> bool {
  for (int k = 0; k != count_of(next.classes.axes); ++k) {
    for (int c = next.classes.null_class + 1; c != next.classes.size(); ++c) {
      if (!next.classes.admit(c, k) || !element(element(next.classes.axes, k).probes, c).derives_from_root) continue;
      for (int m = old.classes.admit(c, k) ? old.methods.size() : 0; m != next.methods.size(); ++m) {
        if (!agrees_with_cpp(next, c, m, k, why)) return false;
      }
    }
  }
  return true;
}

/// Whether an `add` leaves no new combination of classes without a primary method. Gaps that an earlier removal has
/// left are not the fault of this extension, and do not count.
inline auto opens_no_gap(open_contents old, open_contents next, open_grid const& grid, message& why) -> bool {
  auto const is_concrete = [](open_classes const& among, int cls, int argument) {
    return among.admit(cls, argument) && element(element(among.axes, argument).statuses, cls) == class_status::concrete;
  };
  cell_layout const layout = grid.layout(next.methods.view());
  std::vector<std::vector<int>> new_member;  // for each parameter and group, a newly concrete class in it, or none
  for (int k = 0; k != layout.methods.arity; ++k) {
    std::vector<int>& members = new_member.emplace_back(static_cast<std::size_t>(layout.axes[k].size), none);
    for (int c = 0; c != next.classes.size(); ++c) {
      if (is_concrete(next.classes, c, k) && !is_concrete(old.classes, c, k))
        element(members, layout.axes[k].group_of[c]) = c;
    }
  }
  std::vector<int> arguments(new_member.size());
  for (int cell = 0; cell != static_cast<int>(grid.cell_count); ++cell) {
    bool all_concrete = true;
    bool is_new = false;
    for (int k = 0; k != layout.methods.arity; ++k) {
      class_group const& group = layout.group_at(cell, k);
      int const member = element(element(new_member, k), layout.axes[k].group_of[group.witness]);
      element(arguments, k) = member == none ? group.witness : member;
      all_concrete = all_concrete && group.concrete;
      is_new = is_new || member != none;
    }
    if (!all_concrete || !(is_new || next.methods.has_lost_twin()) ||
        next.methods.cover(next.classes.lists(), arguments.data()))
      continue;
    if (!is_new && !old.methods.cover(old.classes.lists(), arguments.data())) continue;
    char const* separator = "lineage: an extension would leave no method for (";
    for (int const cls : arguments) why << std::exchange(separator, ", ") << next.name(cls);
    return refuse(why << "); add a primary method for them or a more general one, or give the option lineage::partial");
  }
  return true;
}

}  // namespace lineage::detail
