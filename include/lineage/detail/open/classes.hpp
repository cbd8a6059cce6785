// The classes of an open generic: those of its hierarchy, then null_pointer, then those that extensions have added.
//
// A class keeps its number for as long as any extension declares it. After that the number is free for another.
#pragma once

#include <lineage/detail/algorithm/linearize.hpp>
#include <lineage/detail/open/registration.hpp>

#include <algorithm>
#include <string>

namespace lineage::detail {

class open_classes {
 public:
  /// For one dispatched parameter; each has an element for every class.
  struct axis {
    std::vector<class_status> statuses;
    std::vector<erased_probe> probes;
  };

  rule_set rules;
  int null_class;
  std::vector<std::string> names;
  std::vector<axis> axes;

  open_classes(rule_set given_rules, int arity, int own_classes)
      : rules(given_rules), null_class(own_classes), axes(static_cast<std::size_t>(arity)) {}

  [[nodiscard]] auto size() const noexcept -> int { return count_of(names); }
  [[nodiscard]] auto list_nodes() const noexcept -> int { return count_of(nodes_); }

  [[nodiscard]] auto longest_list() const noexcept -> int { return longest_list_; }

  [[nodiscard]] auto lists() const noexcept -> precedence_lists {
    return {{size(), first_.data(), supers_.data()}, order_.data(), nodes_.data(), lengths_.data()};
  }

  /// Gives each class of the registration a number, and adds the new ones. On failure, writes why.
  [[nodiscard]] auto merge(registration& added, message& why) -> bool {
    hierarchy_description const& given = *added.hierarchy;
    bool const is_first = names.empty();
    std::vector<int> fresh;
    for (int c = 0; c != given.graph.size; ++c) {
      added.class_ids.push_back(is_first ? none : find(given, c));
      if (added.class_ids.back() == none) fresh.push_back(c);
    }
    int free_number = 0;
    for (int const c : fresh) element(added.class_ids, c) = free_number = claim_number(is_first ? size() : free_number);
    if (is_first) element(names, claim_number(size())) = "nullptr";
    if (size() > max_classes + 1)
      return refuse(why << "lineage: an open generic would have more than " << max_classes << " classes");

    std::size_t next_fresh = 0;
    for (int c = 0; c != given.graph.size; ++c) {
      declaration const wanted = declaration_in(added, c);
      int const id = element(added.class_ids, c);
      if (next_fresh != fresh.size() && fresh[next_fresh] == c) {
        ++next_fresh;
        element(declarations_, id) = wanted;
        element(names, id) = nth_name(given.names, c);
      } else if (element(declarations_, id) != wanted) {
        return refuse(
            why << "lineage: two extensions declare the class " << nth_name(given.names, c)
                << " differently; give it the same superclasses in both, and make it abstract in both or neither");
      }
    }
    declare(added);
    return fresh.empty() && !is_first ? true : linearize(why);
  }

  /// Forgets every class, so that `declare` can bring back those that stay. Their lists remain.
  void forget_all() noexcept {
    for (int c = 0; c != size(); ++c) {
      if (c == null_class) continue;
      element(identities_, c) = nullptr;
      element(in_use_, c) = false;
      for (axis& each : axes) element(each.statuses, c) = class_status::absent, element(each.probes, c) = {};
    }
  }

  /// Takes what it knows of the registration's classes from there, unless an earlier one has given it.
  void declare(registration const& source) noexcept {
    hierarchy_description const& given = *source.hierarchy;
    for (int c = 0; c != given.graph.size; ++c) {
      int const id = element(source.class_ids, c);
      element(in_use_, id) = true;
      if (element(identities_, id) == nullptr && given.identities != nullptr)
        element(identities_, id) = given.identities[c];
      for (int k = 0; k != count_of(axes); ++k) {
        axis_description const& known = given.axes[k];
        axis& own = element(axes, k);
        if (known.statuses != nullptr && element(own.statuses, id) == class_status::absent)
          element(own.statuses, id) = known.statuses[c];
        if (known.probes != nullptr && !element(own.probes, id).can_match) element(own.probes, id) = known.probes[c];
      }
    }
  }

 private:
  struct declaration {
    std::vector<int> supers;
    bool is_abstract = false;

    auto operator==(declaration const&) const -> bool = default;
  };

  std::vector<declaration> declarations_;
  std::vector<std::type_info const*> identities_;
  std::vector<bool> in_use_;
  std::vector<int> first_, supers_, order_, lengths_;
  std::vector<list_node> nodes_;
  int longest_list_ = 0;

  static auto refuse(message const& /*why*/) noexcept -> bool { return false; }

  static auto declaration_in(registration const& source, int cls) -> declaration {
    class_graph const& graph = source.hierarchy->graph;
    declaration out{{}, source.hierarchy->declared_abstract[cls]};
    for (int e = graph.first[cls]; e != graph.first[cls + 1]; ++e)
      out.supers.push_back(element(source.class_ids, graph.supers[e]));
    return out;
  }

  [[nodiscard]] auto find([[maybe_unused]] hierarchy_description const& given, [[maybe_unused]] int cls) const noexcept
      -> int {
#if LINEAGE_DETAIL_RTTI
    std::type_info const* const wanted = given.identities[cls];
    // Some platforms take two classes of unnamed namespaces for one if their names are alike.
    bool const is_local = mentions(wanted->name(), "_GLOBAL__N");
    for (int c = 0; c != size(); ++c) {
      std::type_info const* const known = element(identities_, c);
      if (known == wanted || (known != nullptr && !is_local && same_type(*known, *wanted))) return c;
    }
#endif
    return none;
  }

  auto claim_number(int from) -> int {
    while (from != size() && element(in_use_, from)) ++from;
    if (from == size()) {
      names.emplace_back();
      declarations_.emplace_back();
      identities_.push_back(nullptr);
      in_use_.push_back(false);
      for (axis& each : axes) each.statuses.push_back(class_status::absent), each.probes.emplace_back();
    }
    element(in_use_, from) = true;
    return from;
  }

  auto linearize(message& why) -> bool {
    first_.assign(1, 0);
    supers_.clear();
    for (int c = 0; c != size(); ++c) {
      // The superclasses of a free number may have become other classes.
      if (!element(in_use_, c)) element(declarations_, c) = {};
      supers_.insert(supers_.end(), element(declarations_, c).supers.begin(), element(declarations_, c).supers.end());
      first_.push_back(count_of(supers_));
    }
    order_.resize(names.size());
    order_superclasses_first(lists().graph, order_.data());
    return size() <= 64
               ? linearize_within<linearization<64, 64 * 64>>(why)
               : linearize_within<linearization<max_classes + 1, max_classes + 1 + max_merged_list_nodes>>(why);
  }

  /// Each class was consistent in its own hierarchy, with the same ancestors, so only the size can go wrong.
  template <class State>
  auto linearize_within(message& why) -> bool {
    auto const state = std::make_unique<State>();
    while (!state->finished()) state->advance(lists().graph, order_.data(), rules, 1 << 30);
    if (state->status != linearization_status::consistent) {
      return refuse(why << "lineage: the precedence lists of an open generic would have more than "
                        << max_merged_list_nodes << " entries");
    }
    nodes_.assign(state->nodes, state->nodes + size() + state->extra_nodes);
    lengths_.assign(state->length, state->length + size());
    longest_list_ = *std::max_element(lengths_.begin(), lengths_.end());
    return true;
  }
};

}  // namespace lineage::detail
