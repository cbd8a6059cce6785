// The methods of an open generic, as the integers that the algorithms take.
#pragma once

#include <lineage/detail/open/classes.hpp>
#include <lineage/detail/table/method_rows.hpp>

#include <algorithm>

namespace lineage::detail {

/// The methods are listed oldest first. The swapped order of a symmetric method directly follows its declared order.
/// The generation of a method is the number of methods that were there before it was added.
class open_methods {
 public:
  open_methods(int arity, bool right_to_left) : arity_(arity), right_to_left_(right_to_left) {}

  [[nodiscard]] auto size() const noexcept -> int { return count_of(facts_); }
  [[nodiscard]] auto view() const noexcept -> method_set {
    return {size(), arity_, right_to_left_, facts_.data(), specializers_.data()};
  }
  [[nodiscard]] auto code(int method) const noexcept -> open_method const& { return *element(records_, method).code; }

  /// For each method, whether a newer method replaces it.
  [[nodiscard]] auto replaced() const noexcept -> bool const* { return replaced_.get(); }

  /// Copies the older methods, and appends those of a registration. The registration's classes must have their numbers
  /// already.
  open_methods(open_methods const& older, int older_classes, registration const& added, open_classes const& classes)
      : arity_(older.arity_),
        right_to_left_(older.right_to_left_),
        facts_(older.facts_),
        specializers_(older.specializers_),
        records_(older.records_) {
    if (older_classes != classes.size())
      std::replace(specializers_.begin(), specializers_.end(), older_classes, classes.size());
    for (added_method const& method : added.methods) append(added, method, classes, older.size());
    for (int m = older.size(); m != size(); ++m) count_replacer(m, older.size(), 1);
    replaced_ = std::make_unique<bool[]>(facts_.size());
    settle();
  }

  void remove(registration const& removed) noexcept {
    if (removed.methods.empty()) return;
    int first = 0;
    while (code(first).owner != removed.methods.front().method.get()) ++first;
    int end = size();
    while (code(end - 1).owner != removed.methods.back().method.get()) --end;
    int const count = end - first;
    for (int m = first; m != first + count; ++m) count_replacer(m, first, -1);
    facts_.erase(facts_.begin() + first, facts_.begin() + first + count);
    records_.erase(records_.begin() + first, records_.begin() + first + count);
    specializers_.erase(specializers_.begin() + first * arity_, specializers_.begin() + (first + count) * arity_);
    for (method_facts& facts : facts_) {
      facts.twin -= facts.twin >= first ? count : 0;
      facts.generation -= facts.generation > first ? count : 0;
    }
    settle();
  }

  [[nodiscard]] auto specializes_on(int cls, int argument) const noexcept -> bool {
    for (int m = 0; m != size(); ++m) {
      if (view().of(m)[argument] == cls) return true;
    }
    return false;
  }

  /// Whether a primary method applies.
  [[nodiscard]] auto cover(precedence_lists const& lists, int const* classes) const noexcept -> bool {
    for (int m = 0; m != size(); ++m) {
      if (element(facts_, m).role == qualifier::primary && !replaced()[m] && view().applies(lists, m, classes))
        return true;
    }
    return false;
  }

  /// Whether the swapped order of some method is gone because its declared order was replaced, while no method replaces
  /// the swapped order itself.
  [[nodiscard]] auto has_lost_twin() const noexcept -> bool { return has_lost_twin_; }

  /// Whether a method may be followed by another in a chain of the standard combination.
  [[nodiscard]] auto wraps(int method) const noexcept -> bool {
    return element(facts_, method).continues || element(facts_, method).role != qualifier::primary;
  }

 private:
  struct record {
    open_method const* code;
    int replacers;
  };

  int arity_;
  bool right_to_left_;
  bool has_lost_twin_ = false;
  std::vector<method_facts> facts_;
  std::vector<int> specializers_;
  std::vector<record> records_;
  std::unique_ptr<bool[]> replaced_;

  void append(registration const& added, added_method const& given, open_classes const& classes, int generation) {
    auto const number_of = [&](int id, int argument) {
      bool const is_wider = added.hierarchy != nullptr && added.hierarchy->axes[argument].statuses != nullptr;
      return id == anything_id     ? classes.size()
             : id == null_id       ? classes.null_class
             : id >= 0 && is_wider ? element(added.class_ids, id)
                                   : id;
    };
    shared_method& method = *given.method;
    std::vector<int> ids(static_cast<std::size_t>(arity_));
    bool const has_twin = read_row(given.row, arity_, ids.data());
    for (int k = 0; k != arity_; ++k) {
      specializers_.push_back(number_of(element(ids, k), k));
      method.targets.push_back(number_of(given.targets[k], k));
    }
    if (has_twin) {
      specializers_.insert(specializers_.end(), {specializers_.back(), specializers_.end()[-2]});
      method.targets.insert(method.targets.end(), {method.targets[1], method.targets[0]});
    }
    int const declared = size();
    for (int order = 0; order != (has_twin ? 2 : 1); ++order) {
      open_method& code = method.orders[order];
      facts_.push_back(facts_in(given.row, false));
      facts_.back().generation = generation;
      facts_.back().twin = has_twin ? declared + 1 - order : none;
      records_.push_back({&code, 0});
      code.role = facts_.back().role;
      code.targets = method.targets.data() + order * arity_;
      code.owner = &method;
      code.alone.fill(code, open_link::at_end);
    }
  }

  void count_replacer(int method, int older_count, int change) noexcept {
    method_set const methods = view();
    for (int old = 0; old != older_count; ++old) {
      if (*methods.of(old) == *methods.of(method) && methods.replaces(method, old))
        element(records_, old).replacers += change;
    }
  }

  /// Recomputes what depends on the whole set of methods: inherited priorities, and which methods are replaced.
  void settle() noexcept {
    inherit_priorities(view(), facts_.data());
    has_lost_twin_ = false;
    bool* const marks = replaced_.get();
    for (int m = 0; m != size(); ++m) {
      method_facts const& facts = element(facts_, m);
      bool const follows_twin = facts.twin != none && facts.twin < m && marks[facts.twin];
      marks[m] = element(records_, m).replacers != 0 || follows_twin;
      has_lost_twin_ = has_lost_twin_ || (follows_twin && element(records_, m).replacers == 0);
    }
  }
};

}  // namespace lineage::detail
