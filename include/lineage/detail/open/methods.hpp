// The methods of an open generic, as the integers that the algorithms take.
#pragma once

#include <lineage/detail/open/open_classes.hpp>
#include <lineage/detail/table/method_rows.hpp>

#include <algorithm>

namespace lineage::detail {

/// Oldest first. A swapped order directly follows its declared one.
class open_methods {
 public:
  open_methods(int arity, bool right_to_left) : arity_(arity), right_to_left_(right_to_left) {}

  [[nodiscard]] auto size() const noexcept -> int { return count_of(facts_); }
  [[nodiscard]] auto view() const noexcept -> method_set {
    return {size(), arity_, right_to_left_, facts_.data(), specializers_.data()};
  }
  [[nodiscard]] auto code(int method) const noexcept -> open_method const& { return *element(records_, method).code; }

  /// For each method, whether a newer one stands in its place.
  [[nodiscard]] auto replaced() const noexcept -> bool const* { return replaced_.get(); }

  /// The older methods, and those of a registration whose classes have their numbers.
  open_methods(open_methods const& older, int older_classes, registration& added, open_classes const& classes)
      : arity_(older.arity_),
        right_to_left_(older.right_to_left_),
        facts_(older.facts_),
        specializers_(older.specializers_),
        records_(older.records_) {
    if (older_classes != classes.size())
      std::replace(specializers_.begin(), specializers_.end(), older_classes, classes.size());
    added.methods.reserve(2 * added.descriptions.size());
    for (method_description const& method : added.descriptions) append(added, method, classes);
    for (int m = older.size(); m != size(); ++m) count_replacer(m, older.size(), 1);
    replaced_ = std::make_unique<bool[]>(facts_.size());
    mark_replaced();
  }

  void remove(registration const& removed) noexcept {
    if (removed.methods.empty()) return;
    int first = 0;
    while (element(records_, first).code != removed.methods.data()) ++first;
    int const count = count_of(removed.methods);
    for (int m = first; m != first + count; ++m) count_replacer(m, first, -1);
    facts_.erase(facts_.begin() + first, facts_.begin() + first + count);
    records_.erase(records_.begin() + first, records_.begin() + first + count);
    specializers_.erase(specializers_.begin() + first * arity_, specializers_.begin() + (first + count) * arity_);
    for (method_facts& facts : facts_) facts.twin -= facts.twin >= first ? count : 0;
    mark_replaced();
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

  /// Whether a swapped order has gone with its declared one, with nothing in its own place.
  [[nodiscard]] auto has_lost_twin() const noexcept -> bool { return has_lost_twin_; }

  /// The methods that may be followed by another in a chain of the standard combination.
  [[nodiscard]] auto wrapping_count() const noexcept -> int { return wrapping_count_; }

 private:
  struct record {
    open_method const* code;
    int replacers;
  };

  int arity_;
  bool right_to_left_;
  bool has_lost_twin_ = false;
  int wrapping_count_ = 0;
  std::vector<method_facts> facts_;
  std::vector<int> specializers_;
  std::vector<record> records_;
  std::unique_ptr<bool[]> replaced_;

  void append(registration& added, method_description const& method, open_classes const& classes) {
    int const first = size() * arity_;
    specializers_.resize(specializers_.size() + static_cast<std::size_t>(arity_));
    bool const has_twin = read_row(method.row, arity_, &element(specializers_, first));
    for (int k = 0; k != arity_; ++k) {
      int& id = element(specializers_, first + k);
      bool const is_local = added.hierarchy->axes[k].statuses != nullptr;
      id = id == anything_id ? classes.size()
           : id == null_id   ? classes.null_class
           : is_local        ? element(added.class_ids, id)
                             : id;
    }
    append_order(added, method.row[0], method.enter, method.resume, has_twin ? size() + 1 : none);
    if (!has_twin) return;
    specializers_.insert(specializers_.end(), {element(specializers_, first + 1), element(specializers_, first)});
    append_order(added, method.row[0], method.enter_swapped, method.resume_swapped, size() - 1);
  }

  void append_order(registration& added, int flags, erased_code enter, erased_code resume, int twin) {
    open_method& code = added.methods.emplace_back(open_method{enter, resume, added.state, added.class_ids.data(), {}});
    code.alone[0] = {&code};
    records_.push_back({&code, 0});
    facts_.push_back(facts_in(flags, false, 0));
    facts_.back().twin = twin;
  }

  void count_replacer(int method, int older_count, int change) noexcept {
    method_set const methods = view();
    for (int old = 0; old != older_count; ++old) {
      if (*methods.of(old) == *methods.of(method) && methods.alike(method, old))
        element(records_, old).replacers += change;
    }
  }

  void mark_replaced() noexcept {
    has_lost_twin_ = false;
    wrapping_count_ = 0;
    bool* const marks = replaced_.get();
    for (int m = 0; m != size(); ++m) {
      method_facts const& facts = element(facts_, m);
      bool const follows_twin = facts.twin != none && facts.twin < m && marks[facts.twin];
      marks[m] = element(records_, m).replacers != 0 || follows_twin;
      has_lost_twin_ = has_lost_twin_ || (follows_twin && element(records_, m).replacers == 0);
      wrapping_count_ += facts.continues || facts.role != qualifier::primary ? 1 : 0;
    }
  }
};

}  // namespace lineage::detail
