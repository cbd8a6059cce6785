// Everything that an open generic holds once it has been changed, and the changes themselves.
#pragma once

#include <lineage/detail/open/open_table.hpp>
#include <lineage/detail/table/options.hpp>

namespace lineage::detail {

/// A call that will come back to its chain, or to its method's state. They are linked for each thread.
struct running_call {
  open_state const* state;
  running_call* outer;
};

/// Each library may have its own copy, so a generic keeps the address of the one where it was defined.
inline auto innermost_call() noexcept -> running_call*& {
  thread_local running_call* innermost = nullptr;
  return innermost;
}

using call_stack = running_call*& (*)() noexcept;

class open_state {
 public:
  std::unique_ptr<open_table> table;
  std::unique_ptr<open_classes> classes;
  open_methods methods;
  table_rules rules;
  call_stack calls;

  open_state(std::unique_ptr<registration> own, int arity, rule_set precedence, table_options options, call_stack stack)
      : classes(std::make_unique<open_classes>(precedence, arity, own->hierarchy->graph.size)),
        methods(arity, options.right_to_left),
        rules(options.rules),
        calls(stack),
        own_(std::move(own)) {
    // The compiler has checked these.
    message unused;
    static_cast<void>(add(*own_, unused));
  }

  open_state(open_state const&) = delete;
  auto operator=(open_state const&) -> open_state& = delete;

  ~open_state() {
    for (registration* const each : registrations_) each->owner = nullptr;
  }

  /// Builds all that is new on the side, so that a refusal or a failed allocation changes nothing.
  [[nodiscard]] auto add(registration& added, message& why) -> bool {
    std::unique_ptr<open_classes> new_classes;
    if (registration const* const alike = with_hierarchy(added.hierarchy)) {
      added.class_ids = alike->class_ids;
    } else {
      new_classes = std::make_unique<open_classes>(*classes);
      if (!new_classes->merge(added, why)) return false;
    }
    open_methods new_methods(methods, classes->size(), added, new_classes ? *new_classes : *classes);
    if (new_methods.size() > max_chain_nodes)
      return (why << "lineage: an open generic would have more than " << max_chain_nodes << " methods", false);
    admit_null(new_classes, new_methods);
    open_classes const& next_classes = new_classes ? *new_classes : *classes;

    std::unique_ptr<open_table> new_table;
    if (new_classes || is_finer_than_needed_ ||
        !table->suits(new_methods.view(), methods.size(), longest_chain(new_methods))) {
      new_table = std::make_unique<open_table>(next_classes, new_methods.view());
      if (new_table->cell_count > max_table_cells) {
        return (why << "lineage: the dispatch table of an open generic would have more than " << max_table_cells
                    << " cells after compression; specialize on fewer classes, or split the generic",
                false);
      }
      new_table->allocate(next_classes, new_methods.view(), longest_chain(new_methods));
    }
    bool const may_open_gap = table && rules.total && (new_classes || new_methods.has_lost_twin());
    if (may_open_gap && opens_gap(next_classes, new_methods, new_table ? *new_table : *table, why)) return false;
    registrations_.push_back(&added);

    added.owner = this;
    methods = std::move(new_methods);
    if (new_classes) classes = std::move(new_classes);
    if (new_table) retire(std::exchange(table, std::move(new_table)), retired_tables_), is_finer_than_needed_ = false;
    settle();
    return true;
  }

  /// Allocates nothing.
  void remove(std::unique_ptr<registration> removed) noexcept {
    registrations_.erase(std::find(registrations_.begin(), registrations_.end(), removed.get()));
    methods.remove(*removed);
    if (with_hierarchy(removed->hierarchy) == nullptr) {
      classes->forget_all();
      for (registration const* const each : registrations_) classes->declare(*each);
    }
    for (int k = 0; k != count_of(classes->axes); ++k) {
      if (!methods.specializes_on(classes->null_class, k)) null_status(*classes, k) = class_status::absent;
    }
    table->share_out(*classes, methods.view());
    is_finer_than_needed_ = true;
    retire(std::move(removed), retired_registrations_);
    settle();
  }

  /// Forgets what the calls so far have learned. What a change has retired is freed once no call can come back to it.
  void settle() noexcept {
    bool is_running = false;
    for (running_call const* call = calls(); call != nullptr; call = call->outer)
      is_running = is_running || call->state == this;
    if (has_retired_) table->note_use();
    table->clear(is_running);
    has_retired_ = is_running;
    if (is_running) return;
    retired_tables_.reset();
    // Last, since the destructor of a method's state may use the generic.
    std::unique_ptr<registration> const gone = std::move(retired_registrations_);
  }

  [[nodiscard]] auto must_settle() const noexcept -> bool { return has_retired_; }

  /// No more methods than this apply to one call.
  [[nodiscard]] auto most_applicable() const noexcept -> int {
    if (rules.combine != combination::standard) return methods.size();
    int bound = 4;
    for (std::size_t k = 0; k != classes->axes.size(); ++k)
      bound = lesser(bound * (classes->longest_list() + 1), methods.size());
    return bound;
  }

  /// Writes the methods of a cell to `chain`, each wrapping those after it, and returns their number or `gap_cell`. The
  /// buffers have room for most_applicable(), and `arguments` for the arity.
  auto chain_for(int cell, int* arguments, int* ranked, int* chain) const noexcept -> int {
    method_set const all = methods.view();
    for (int k = 0; k != all.arity; ++k) arguments[k] = table->layout(all).group_at(cell, k).witness;
    int const count = all.rank(classes->lists(), arguments, methods.replaced(), ranked);
    return combine_methods(all, rules.combine, ranked, count, chain);
  }

  /// Makes a chain of links, and puts it in its cell if there is room. Otherwise it is made in `unshared`.
  auto publish(unsigned cell, int const* running, int length, open_link* unshared) const noexcept -> open_link const* {
    table->note_use();
    open_link const* chain = methods.code(*running).alone;
    if (length != 1) {
      open_link* const shared = table->claim_links(length + 1);
      open_link* const links = shared == nullptr ? unshared : shared;
      for (int i = 0; i != length; ++i) links[i] = methods.code(running[i]).alone[0];
      links[length] = {};
      if (shared == nullptr) return links;
      chain = links;
    }
    detail::store_release(table->cells.data()[cell].chain, chain);
    detail::store_release(table->cells.data()[cell].enter, chain->method->enter);
    return chain;
  }

 private:
  std::unique_ptr<registration> own_;
  std::vector<registration*> registrations_;
  std::unique_ptr<open_table> retired_tables_;
  std::unique_ptr<registration> retired_registrations_;
  bool has_retired_ = false;
  bool is_finer_than_needed_ = false;

  template <class T>
  static void retire(std::unique_ptr<T> old, std::unique_ptr<T>& retired) noexcept {
    if (!old) return;
    old->next_retired = std::move(retired);
    retired = std::move(old);
  }

  static auto null_status(open_classes& among, int argument) noexcept -> class_status& {
    return element(element(among.axes, argument).statuses, among.null_class);
  }

  [[nodiscard]] auto with_hierarchy(hierarchy_description const* wanted) const noexcept -> registration const* {
    for (registration const* const each : registrations_) {
      if (each->hierarchy == wanted) return each;
    }
    return nullptr;
  }

  [[nodiscard]] auto longest_chain(open_methods const& among) const noexcept -> int {
    return rules.combine == combination::standard ? among.wrapping_count() + 1 : (std::max)(among.size(), 1);
  }

  /// A null pointer becomes a class where a new method takes one.
  void admit_null(std::unique_ptr<open_classes>& new_classes, open_methods const& new_methods) const {
    method_set const all = new_methods.view();
    for (int m = methods.size(); m != all.size; ++m) {
      for (int k = 0; k != all.arity; ++k) {
        if (all.of(m)[k] != classes->null_class) continue;
        if (!new_classes) new_classes = std::make_unique<open_classes>(*classes);
        null_status(*new_classes, k) = class_status::concrete;
      }
    }
  }

  /// Gaps that a removal has left are not the fault of the next extension.
  auto opens_gap(open_classes const& next_classes, open_methods const& next_methods, open_table const& next_table,
                 message& why) const -> bool {
    cell_layout const layout = next_table.layout(next_methods.view());
    std::vector<std::vector<int>> new_member;  // of each group
    for (int k = 0; k != layout.methods.arity; ++k) {
      std::vector<int>& members = new_member.emplace_back(static_cast<std::size_t>(layout.axes[k].size), none);
      for (int c = 0; c != next_classes.size(); ++c) {
        bool const was_concrete =
            c < classes->size() && element(element(classes->axes, k).statuses, c) == class_status::concrete;
        if (!was_concrete && element(element(next_classes.axes, k).statuses, c) == class_status::concrete)
          element(members, layout.axes[k].group_of[c]) = c;
      }
    }
    std::vector<int> arguments(new_member.size());
    for (int cell = 0; cell != static_cast<int>(next_table.cell_count); ++cell) {
      bool is_concrete = true;
      bool is_new = false;
      for (int k = 0; k != layout.methods.arity; ++k) {
        class_group const& group = layout.group_at(cell, k);
        int const member = element(element(new_member, k), layout.axes[k].group_of[group.witness]);
        element(arguments, k) = member == none ? group.witness : member;
        is_concrete = is_concrete && group.concrete;
        is_new = is_new || member != none;
      }
      if (!is_concrete || !(is_new || next_methods.has_lost_twin()) ||
          next_methods.cover(next_classes.lists(), arguments.data()))
        continue;
      if (!is_new && !methods.cover(classes->lists(), arguments.data())) continue;
      char const* separator = "lineage: an extension would leave no method for (";
      for (int const cls : arguments) why << std::exchange(separator, ", ") << element(next_classes.names, cls).c_str();
      why << "); add a primary method for them or a more general one, or give the option lineage::partial";
      return true;
    }
    return false;
  }
};

/// Marks a call as running, for as long as it lives.
class call_guard {
 public:
  explicit call_guard(open_state& state) noexcept
      : state_(state), innermost_(state.calls()), call_{&state, innermost_} {
    innermost_ = &call_;
  }
  call_guard(call_guard const&) = delete;
  auto operator=(call_guard const&) -> call_guard& = delete;

  ~call_guard() {
    innermost_ = call_.outer;
    if (state_.must_settle()) state_.settle();
  }

 private:
  open_state& state_;
  running_call*& innermost_;
  running_call call_;
};

}  // namespace lineage::detail
