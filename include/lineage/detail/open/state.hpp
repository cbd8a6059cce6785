// Everything that an open generic holds once it has been changed, and the changes themselves.
#pragma once

#include <lineage/detail/open/chain_places.hpp>
#include <lineage/detail/open/chain_store.hpp>
#include <lineage/detail/open/check_change.hpp>
#include <lineage/detail/table/options.hpp>

#include <optional>

namespace lineage::detail {

class open_state {
 public:
  open_table table;
  chain_store::owner chains;  // null after a removal that found no memory for a new store
  std::unique_ptr<open_classes> classes;
  open_methods methods;
  chain_places places;
  table_rules rules;

  /// The state has no table until `add_first` is called.
  open_state(open_classes own_classes, table_options options, store_origin const& origin)
      : classes(std::make_unique<open_classes>(std::move(own_classes))),
        methods(count_of(classes->axes), options.right_to_left),
        rules(options.rules),
        origin_(origin) {
    origin_.has_offsets = classes->use_rtti();
  }

  open_state(open_state const&) = delete;
  auto operator=(open_state const&) -> open_state& = delete;

  ~open_state() {
    for (registration* const each : registrations_) each->owner = nullptr;
    chains.reset();  // the store must go while the methods that it points to still exist
    if (has_extensions() && origin_.caches != nullptr) origin_.caches->doubt_all();
  }

  [[nodiscard]] auto add_first(std::unique_ptr<registration> own, message& why) -> bool {
    own_ = std::move(own);
    return add(*own_, why);
  }

  [[nodiscard]] auto has_extensions() const noexcept -> bool { return registrations_.size() > 1; }

  /// Builds the new classes, methods and table beside the old, so that a refusal or a failed allocation changes
  /// nothing.
  [[nodiscard]] auto add(registration& added, message& why) -> bool {
    if (!same_hierarchy(*added.own_hierarchy, *own_->own_hierarchy)) {
      return refuse(why << "lineage: an extension was compiled with other declarations in the generic's own hierarchy; "
                           "compile it again with the generic's header");
    }
    std::unique_ptr<open_classes> new_classes;
    if (added.hierarchy != nullptr) {
      new_classes = std::make_unique<open_classes>(*classes);
      if (!new_classes->merge(added, why)) return false;
    }
    open_methods new_methods(methods, classes->size(), added, new_classes ? *new_classes : *classes);
    if (new_methods.size() > max_chain_nodes)
      return refuse(why << "lineage: an open generic would have more than " << max_chain_nodes << " methods");
    admit_null(new_classes, new_methods);
    open_contents const old{*classes, methods};
    open_contents const next{new_classes ? *new_classes : *classes, new_methods};
    if (!agrees_with_cpp(old, next, why)) return false;

    std::optional<open_table> new_table;
    bool const is_first = registrations_.empty();
    if (is_first || new_classes || is_finer_than_needed_ || !table.suits(new_methods.view(), methods.size())) {
      if (!make_table(next, new_table, why)) return false;
    }
    open_table const& next_table = new_table ? *new_table : table;
    bool const may_open_gap = !is_first && rules.total && (new_classes || new_methods.has_lost_twin());
    if (may_open_gap && !opens_no_gap(old, next, next_table, why)) return false;

    chain_places new_places(next.classes, new_methods, next_table, rules.combine);
    chain_store::owner new_chains;
    if (!can_reuse_chains(new_places.links)) {
      new_chains = chain_store::make(origin_, new_places.links + new_places.links / 2);
      if (!new_chains) return refuse(why << out_of_memory);
    }
    registrations_.push_back(&added);

    added.owner = this;
    methods = std::move(new_methods);
    places = std::move(new_places);
    if (new_classes) classes = std::move(new_classes);
    if (new_table) table = std::move(*new_table), is_finer_than_needed_ = false;
    new_chains ? void(chains = std::move(new_chains)) : chains->clear();
    table.clear();
    return true;
  }

  /// Allocates nothing, unless a call is running. The caller then frees the registration, and so its methods.
  void remove(registration const& removed) noexcept {
    registrations_.erase(std::find(registrations_.begin(), registrations_.end(), &removed));
    methods.remove(removed);
    if (removed.hierarchy != nullptr) classes->keep_only(registrations_);
    for (int k = 0; k != count_of(classes->axes); ++k) {
      if (!methods.specializes_on(classes->null_class, k)) null_status(*classes, k) = class_status::absent;
    }
    table.assign_cell_offsets(*classes, methods.view());
    is_finer_than_needed_ = true;
    can_reuse_chains(places.links) ? chains->clear() : void(chains = chain_store::make(origin_, places.links));
    table.clear();
    if (origin_.caches != nullptr) {
      origin_.caches->doubt_all();
    } else if (!has_extensions()) {
      keep_for_good();
    }
  }

  /// Called when a generic in static storage is destroyed while it still has extensions. Either the program is ending,
  /// and later destructors may still call the generic; or its library is being unloaded, and nothing there may be
  /// touched again. There is no telling which. So the state stays where the generic can find it, and is never freed.
  void outlive_generic() noexcept {
    if (origin_.caches != nullptr) std::exchange(origin_.caches, nullptr)->doubt_all();
    table.caches.unlist();
    if (chains) chains->offsets.unlist();
  }

  static constexpr char const* out_of_memory = "lineage: there is no memory for the tables of an open generic";

 private:
  store_origin origin_;
  std::unique_ptr<registration> own_;
  std::vector<registration*> registrations_;
  bool is_finer_than_needed_ = false;
  bool is_kept_ = false;
  open_state* next_kept_ = nullptr;

  static auto null_status(open_classes& among, int argument) noexcept -> class_status& {
    return element(element(among.axes, argument).statuses, among.null_class);
  }

  [[nodiscard]] auto can_reuse_chains(std::size_t links) const noexcept -> bool {
    return chains && chains->capacity() >= links && !chains->is_held();
  }

  auto make_table(open_contents next, std::optional<open_table>& out, message& why) const -> bool {
    open_grid grid(next.classes, next.methods.view());
    if (grid.cell_count > max_table_cells) {
      return refuse(why << "lineage: the dispatch table of an open generic would have more than " << max_table_cells
                        << " cells after compression; specialize on fewer classes, or split the generic");
    }
    grid.assign_cell_offsets(next.classes, next.methods.view());
    out.emplace(std::move(grid), next.classes, origin_.caches);
    return out->has_memory() || refuse(why << out_of_memory);
  }

  /// Makes null_pointer a concrete class of each parameter for which a new method takes a null pointer.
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

  /// Puts this state on a static list, so that leak checkers see that it is kept on purpose.
  LINEAGE_DETAIL_PER_BINARY void keep_for_good() noexcept {
    static open_state* kept = nullptr;
    if (!std::exchange(is_kept_, true)) detail::push_front(kept, this, next_kept_);
  }
};

}  // namespace lineage::detail
