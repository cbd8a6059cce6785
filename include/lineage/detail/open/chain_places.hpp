// Gives each cell of an open generic a place in the chain store, without working out any chain.
//
// A chain has no more methods than apply to any one of its arguments. So all the cells in which one parameter has the
// same group of classes can get the same room. The parameter that needs the least room in total is chosen.
#pragma once

#include <lineage/detail/open/table.hpp>

namespace lineage::detail {

class chain_places {
 public:
  std::size_t links = 0;    // how many links the store needs
  int most_applicable = 0;  // no more methods than this apply to one call

  chain_places() = default;

  chain_places(open_classes const& classes, open_methods const& methods, open_grid const& grid, combination combine)
      : most_applicable(methods.size()) {
    method_set const all = methods.view();
    bool needs_store = combine != combination::standard;
    for (int m = 0; m != all.size; ++m)
      needs_store = needs_store || methods.wraps(m) || methods.code(m).state != nullptr;
    for (int k = 0; k != all.arity && grid.cell_count != 0; ++k) {
      std::vector<tally> on_class(classes.names.size() + 1);
      for (int m = 0; m != all.size; ++m)
        element(on_class, all.of(m)[k]) += {1, combine != combination::standard || methods.wraps(m) ? 1 : 0};
      std::vector<class_group> const& groups = element(grid.axes, k).groups;
      std::vector<std::size_t> starts(1);
      int most = 0;
      for (class_group const& group : groups) {
        tally const found = applicable_to(classes.lists(), group.witness, on_class);
        starts.push_back(starts.back() + static_cast<std::size_t>(needs_store ? found.wrapping + other_links : 0));
        most = (std::max)(most, found.methods);
      }
      most_applicable = lesser(most_applicable, most);
      std::size_t const needed = starts.back() * (grid.cell_count / groups.size());
      if (k != 0 && needed >= links) continue;
      links = needed;
      cells_in_group_ = grid.cell_count / groups.size();
      stride_ = static_cast<std::size_t>(grid.layout(all).stride(k));
      starts_ = std::move(starts);
    }
  }

  [[nodiscard]] auto place_of(std::size_t cell) const noexcept -> std::size_t {
    std::size_t const groups = starts_.size() - 1;
    std::size_t const group = cell / stride_ % groups;
    std::size_t const within_group = cell / stride_ / groups * stride_ + cell % stride_;
    return starts_[group] * cells_in_group_ + within_group * (starts_[group + 1] - starts_[group]);
  }

 private:
  /// The links of a chain besides its wrapping methods: the last primary method, the start of a sequence, and the end.
  static constexpr int other_links = 3;

  struct tally {
    int methods = 0;
    int wrapping = 0;

    void operator+=(tally more) noexcept { methods += more.methods, wrapping += more.wrapping; }
  };

  std::vector<std::size_t> starts_;  // the room for one cell of each earlier group, added up
  std::size_t cells_in_group_ = 0;
  std::size_t stride_ = 1;

  static auto applicable_to(precedence_lists const& lists, int cls, std::vector<tally> const& on_class) noexcept
      -> tally {
    tally sum = on_class.back();
    for (int n = cls; n != none; n = lists.nodes[n].next) sum += element(on_class, lists.nodes[n].cls);
    return sum;
  }
};

}  // namespace lineage::detail
