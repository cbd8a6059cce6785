// The classes of an open generic: those of its hierarchy, then null_pointer, then those that extensions have added.
//
// A class keeps its number for as long as any extension declares it. After that the number is free for another.
#pragma once

#include <lineage/detail/algorithm/linearize.hpp>
#include <lineage/detail/open/registration.hpp>

#include <string>

namespace lineage::detail {

class open_classes {
 public:
  /// The classes as one dispatched parameter sees them. Each vector has an element for every class.
  struct axis {
    std::vector<class_status> statuses;
    std::vector<rtti_probe<void>> probes;
  };

  rule_set rules;
  int null_class;
  std::vector<std::string> names;
  std::vector<axis> axes;

  /// The compiler has checked the generic's own hierarchy, so this constructor need not.
  open_classes(rule_set given_rules, int arity, hierarchy_description const& own)
      : rules(given_rules), null_class(own.graph.size), axes(static_cast<std::size_t>(arity)) {
    std::vector<int> ids;
    ids.reserve(static_cast<std::size_t>(own.graph.size));
    for (int c = 0; c != own.graph.size; ++c) ids.push_back(claim_number(c));
    for (int const c : ids) {
      element(declarations_, c) = declaration_in(own, ids, c);
      element(names, c) = nth_name(own.names, c);
      learn(own, c, c);
    }
    element(names, claim_number(size())) = "nullptr";
    message unused;
    linearize(unused);
  }

  [[nodiscard]] auto size() const noexcept -> int { return count_of(names); }
  [[nodiscard]] auto list_nodes() const noexcept -> int { return count_of(nodes_); }

  /// Whether extensions can add classes for some parameter.
  [[nodiscard]] auto use_rtti() const noexcept -> bool { return use_rtti_; }

  /// Whether objects of a class can arrive in a parameter.
  [[nodiscard]] auto admit(int cls, int argument) const noexcept -> bool {
    return cls < size() && element(element(axes, argument).statuses, cls) != class_status::absent;
  }

  [[nodiscard]] auto lists() const noexcept -> precedence_lists {
    return {{size(), first_.data(), supers_.data()}, order_.data(), nodes_.data(), lengths_.data()};
  }

  /// Gives each class of the registration a number, and adds the classes that are new. On failure, writes the reason to
  /// `why`.
  [[nodiscard]] auto merge(registration& added, message& why) -> bool {
    hierarchy_description const& given = *added.hierarchy;
    std::vector<int> fresh;
    for (int c = 0; c != given.graph.size; ++c) {
      added.class_ids.push_back(find(given.identities[c]));
      if (added.class_ids.back() == none) fresh.push_back(c);
    }
    int free_number = 0;
    for (int const c : fresh) element(added.class_ids, c) = free_number = claim_number(free_number);
    if (size() > max_classes + 1)
      return refuse(why << "lineage: an open generic would have more than " << max_classes << " classes");
    for (int const c : fresh) {
      element(declarations_, element(added.class_ids, c)) = declaration_in(given, added.class_ids, c);
      element(names, element(added.class_ids, c)) = nth_name(given.names, c);
    }
    for (int c = 0; c != given.graph.size; ++c) {
      if (given.identities[c].own_position == none && !agrees(added, c, why)) return false;
    }
    declare(added);
    return fresh.empty() || linearize(why);
  }

  /// Drops every added class that none of these registrations declares. The precedence lists of the remaining classes
  /// stay as they are.
  void keep_only(std::vector<registration*> const& staying) noexcept {
    for (int c = null_class + 1; c != size(); ++c) {
      element(identities_, c) = {};
      element(in_use_, c) = false;
      for (axis& each : axes) element(each.statuses, c) = class_status::absent, element(each.probes, c) = {};
    }
    for (registration const* const each : staying) {
      if (each->hierarchy != nullptr) declare(*each);
    }
  }

 private:
  struct declaration {
    std::vector<int> supers;
    bool is_abstract = false;

    auto operator==(declaration const&) const -> bool = default;
  };

  std::vector<declaration> declarations_;
  std::vector<class_identity> identities_;
  std::vector<bool> in_use_;
  std::vector<int> first_, supers_, order_, lengths_;
  std::vector<list_node> nodes_;
  bool use_rtti_ = false;

  static auto declaration_in(hierarchy_description const& given, std::vector<int> const& ids, int cls) -> declaration {
    declaration out{{}, given.declared_abstract[cls]};
    for (int e = given.graph.first[cls]; e != given.graph.first[cls + 1]; ++e)
      out.supers.push_back(element(ids, given.graph.supers[e]));
    return out;
  }

  [[nodiscard]] auto find(class_identity const& wanted) const noexcept -> int {
    for (int c = null_class + 1; c != size() && wanted.own_position == none; ++c) {
      std::type_info const* const known = element(identities_, c).type;
      if (known != nullptr && same_type(*known, *wanted.type)) return c;
    }
    return wanted.own_position;
  }

  /// Whether a registration declares its class `cls` in the same way as the earlier registrations do.
  [[nodiscard]] auto agrees(registration const& added, int cls, message& why) const -> bool {
    int const id = element(added.class_ids, cls);
    class_identity const& known = element(identities_, id);
    class_identity const& given = added.hierarchy->identities[cls];
    if (known.size != 0 && given.size != 0 && (known.size != given.size || known.alignment != given.alignment)) {
      return refuse(why << "lineage: two extensions have different C++ classes that are both named "
                        << element(names, id).c_str() << "; rename one, or put each in an unnamed namespace");
    }
    return element(declarations_, id) == declaration_in(*added.hierarchy, added.class_ids, cls) ||
           refuse(
               why << "lineage: two extensions declare the class " << element(names, id).c_str()
                   << " differently; give it the same superclasses in both, and make it abstract in both or neither");
  }

  void declare(registration const& source) noexcept {
    for (int c = 0; c != source.hierarchy->graph.size; ++c) {
      if (source.hierarchy->identities[c].own_position == none)
        learn(*source.hierarchy, c, element(source.class_ids, c));
    }
  }

  /// Records what a hierarchy knows of its class `cls`, here numbered `id`, unless an earlier hierarchy has supplied
  /// that.
  void learn(hierarchy_description const& given, int cls, int id) noexcept {
    element(in_use_, id) = true;
    if (element(identities_, id).size == 0) element(identities_, id) = given.identities[cls];
    for (int k = 0; k != count_of(axes); ++k) {
      axis_description const& known = given.axes[k];
      axis& own = element(axes, k);
      if (known.statuses != nullptr && !admit(id, k)) element(own.statuses, id) = known.statuses[cls];
      if (known.probes != nullptr && !element(own.probes, id).can_match) element(own.probes, id) = known.probes[cls];
      use_rtti_ = use_rtti_ || known.probes != nullptr;
    }
  }

  auto claim_number(int from) -> int {
    while (from != size() && element(in_use_, from)) ++from;
    if (from == size()) {
      names.emplace_back();
      declarations_.emplace_back();
      identities_.emplace_back();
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
      // A free number drops its declaration, since the numbers of its superclasses may have gone to other classes.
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
    return true;
  }
};

}  // namespace lineage::detail
