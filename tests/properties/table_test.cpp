#include <lineage/detail/algorithm/tabulate.hpp>

#include <memory>

#include "../support/catch.hpp"
#include "subject.hpp"

using namespace subject;
using reference::method, reference::role;

namespace {

constexpr int max_arity = 3;

std::vector<method> draw_methods(dice& chance, int classes, int arity) {
  std::vector<method> methods;
  auto const is_new = [&](method const& m) {
    return std::none_of(methods.begin(), methods.end(), [&](method const& old) {
      return old.part == m.part && old.specializers == m.specializers && old.layer == m.layer;
    });
  };
  bool const has_priorities = chance.below(3) == 0;
  bool const only_primaries = chance.below(2) == 0;
  for (int tries = 1 + chance.below(10); tries != 0; --tries) {
    method m{only_primaries || chance.below(2) == 0 ? role::primary : static_cast<role>(chance.below(3)),
             chance.below(3) != 0,
             {},
             -1};
    for (int k = 0; k != arity; ++k)
      m.specializers.push_back(chance.below(2) == 0 ? chance.below(classes) : chance.below(3) - 1);
    m.priority = has_priorities ? chance.below(3) - 1 : 0;
    m.layer = chance.below(3);
    if (!is_new(m)) continue;
    methods.push_back(m);
    std::reverse(m.specializers.begin(), m.specializers.end());
    if (arity == 2 && chance.below(3) == 0 && is_new(m)) {
      m.twin = static_cast<int>(methods.size()) - 1;
      methods.back().twin = m.twin + 1;
      methods.push_back(m);
    }
  }
  return methods;
}

class table {
 public:
  table(hierarchy const& classes, std::vector<method> const& methods, bool right_to_left, int budget) {
    int const size = classes.lists().graph.size;
    for (method const& m : methods) {
      facts_.push_back({static_cast<detail::qualifier>(m.part), m.calls_next, false, false, m.twin, m.layer, false,
                        true, m.priority});
      for (int const s : m.specializers) specializers_.push_back(s == -1 ? size : s);
    }
    methods_ = {static_cast<int>(methods.size()), static_cast<int>(methods.front().specializers.size()), right_to_left,
                facts_.data(), specializers_.data()};
    index_.build(methods_);
    std::vector<detail::class_status> const statuses(static_cast<std::size_t>(size), detail::class_status::concrete);
    for (int k = 0; k != methods_.arity; ++k) {
      groupings_[k].build(classes.lists(), statuses.data(), methods_, k);
      axes_[k] = groupings_[k].view();
    }
    while (!state_.finished()) {
      state_.advance(classes.lists(), methods_, index_, axes_, {detail::combination::standard, false, false}, budget);
      cells_.insert(cells_.end(), state_.cells, state_.cells + state_.cell_count);
    }
  }

  [[nodiscard]] int cell_count() const { return static_cast<int>(cells_.size()); }

  [[nodiscard]] std::optional<list> run(list const& arguments) const {
    int cell = 0;
    for (int turn = 0; turn != methods_.arity; ++turn) {
      int const k = methods_.argument(turn);
      cell = cell * axes_[k].size + axes_[k].group_of[at(arguments, k)];
    }
    if (at(cells_, cell) == detail::gap_cell) return std::nullopt;
    list chain;
    for (int n = state_.entry(at(cells_, cell)).chain; n != detail::none; n = state_.lists.nodes[n].tail)
      chain.push_back(state_.lists.nodes[n].head);
    return in_order_of_entry(chain);
  }

  /// By the direct sort that call_as and explain use.
  [[nodiscard]] std::optional<list> run_unplanned(hierarchy const& classes, list const& arguments) const {
    list ranked(facts_.size());
    list chain(facts_.size());
    int const count = methods_.rank(classes.lists(), arguments.data(), nullptr, ranked.data());
    int const length =
        detail::combine_methods(methods_, detail::combination::standard, ranked.data(), count, chain.data());
    if (length == detail::gap_cell) return std::nullopt;
    return in_order_of_entry({chain.begin(), chain.begin() + length});
  }

 private:
  std::vector<detail::method_facts> facts_;
  list specializers_;
  detail::method_set methods_{};
  detail::method_index<128> index_{};
  detail::grouping<256> groupings_[max_arity]{};
  detail::grouping_view axes_[max_arity]{};
  detail::tabulation<2048> state_{};
  list cells_;

  [[nodiscard]] list in_order_of_entry(list const& chain) const {
    list out;
    list afters;
    for (int const m : chain) (at(facts_, m).role == detail::qualifier::after ? afters : out).push_back(m);
    out.insert(out.end(), afters.rbegin(), afters.rend());
    return out;
  }
};

}  // namespace

TEST_CASE("compressed tables agree with sorting the methods directly", "[property]") {
  long long combinations = 0;
  long long cells = 0;
  std::string const failure =
      first_failure([&](dice& chance, graph const& supers, reference::rules how) -> char const* {
        hierarchy const ours(supers, how, 1000);
        if (!ours.consistent()) return nullptr;
        int const size = static_cast<int>(supers.size());
        int const arity = 1 + chance.below(size <= 6 ? max_arity : 2);
        bool const right_to_left = chance.below(2) == 0;
        std::vector<method> const methods = draw_methods(chance, size, arity);
        auto const built = std::make_unique<table>(ours, methods, right_to_left, 1 + chance.below(300));
        cells += built->cell_count();

        reference::hierarchy naive(supers, how);
        for (list arguments(static_cast<std::size_t>(arity)); arguments.back() != size; ++combinations) {
          std::optional<list> const expected = reference::run(naive, methods, arguments, right_to_left);
          if (built->run(arguments) != expected) return "a cell differs";
          if (built->run_unplanned(ours, arguments) != expected) return "the direct sort differs";
          std::size_t k = 0;
          for (; arguments[k] + 1 == size && k + 1 != arguments.size(); ++k) arguments[k] = 0;
          ++arguments[k];
        }
        return nullptr;
      });
  CHECK(failure == "none");
  CHECK(cells < combinations / 2);
}
