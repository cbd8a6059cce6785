// How an open generic finds the class of an argument, and from that its cell.
#pragma once

#include <lineage/detail/open/policy.hpp>
#include <lineage/detail/open/state.hpp>
#include <lineage/detail/rtti/type_query.hpp>

namespace lineage::detail {

/// Finds the class of dispatched argument number K.
template <class Input, int K>
struct open_argument {
  using domain = typename Input::domain;

  /// The class, or none.
  template <class Object>
  static auto class_of(open_state const& state, located<Object> found) noexcept -> int {
    if constexpr (Input::form::is_pointer) {
      if (found.object == nullptr) return state.classes->null_class;
    }
    if constexpr (dynamic_input<Input>) {
      return class_in(search(state, *found.object));
    } else {
      return key_range<domain>::admits(found.key) ? static_cast<int>(key_range<domain>::class_of(found.key)) : none;
    }
  }

  /// Adds this argument's part of the cell's number to `cell`. The part is out of range if the argument has no class.
  /// With `Quick`, it gives up and returns false unless the cache has the answer in the first place that it looks.
  template <bool Quick, class Object>
  LINEAGE_DETAIL_INLINE static inline auto add_cell_offset(unsigned& cell, open_state const& state,
                                                           [[maybe_unused]] open_table const& table,
                                                           located<Object> found) noexcept -> bool {
#if LINEAGE_DETAIL_RTTI
    if constexpr (dynamic_input<Input>) {
      if (!Input::form::is_pointer || found.object != nullptr) {
        auto const query = type_query<typename domain::root, searcher>::about(*found.object, {&state});
        auto const cache = table.caches.view<cache_size_for(model<typename domain::hierarchy>::size)>(K);
        place answer{};
        if constexpr (!Quick) {
          answer = cache.find(query);
        } else if (!cache.find_at_home(query, answer)) [[unlikely]] {
          return false;
        }
        cell += answer.key;
        return true;
      }
    }
#endif
    cell += cell_offset_of(state, class_of(state, found));
    return true;
  }

  template <class Object>
  LINEAGE_DETAIL_PER_MODE static auto type_of([[maybe_unused]] located<Object> found) noexcept
      -> std::type_info const* {
#if LINEAGE_DETAIL_RTTI
    if constexpr (dynamic_input<Input>) {
      if (found.object != nullptr) return &typeid(*found.object);
    }
#endif
    return nullptr;
  }

  /// Writes the name of an argument's class without reading the object. The argument must have a class. `type` is what
  /// type_of returned.
  template <class Object>
  static void write_name(message& text, open_state const& state, located<Object> found, std::type_info const* type) {
    if (type == nullptr) return void(text << element(state.classes->names, class_of(state, found)).c_str());
    for (int c = 0; c != state.classes->size(); ++c) {
      rtti_probe<void> const& probe = element(element(state.classes->axes, K).probes, c);
      if (probe.can_match && same_type(*probe.type, *type))
        return void(text << element(state.classes->names, c).c_str());
    }
    write_type(text, *type);
  }

  /// Adds the name of the object's class, if it only acts as the class numbered `cls`.
  template <class Object>
  LINEAGE_DETAIL_PER_MODE static void name_if_unlisted(message& text, open_state const& state, located<Object> found,
                                                       int cls) {
    std::type_info const* const type = type_of(found);
    if (type == nullptr) return;
    rtti_probe<void> const& probe = element(element(state.classes->axes, K).probes, cls);
    if (probe.type != nullptr && !same_type(*probe.type, *type))
      name_unlisted(text, *type, element(state.classes->names, cls).c_str());
  }

  /// Writes why the argument has no class, if it has none.
  template <class Object>
  static auto complain(message& text, open_state const& state, located<Object> found) -> bool {
    if (cell_offset_of(state, class_of(state, found)) < state.table.cell_count) return false;
    domain::complain(text << "lineage: unknown class: ", found.object);
    return true;
  }

 private:
  static auto cell_offset_of(open_state const& state, int cls) noexcept -> unsigned {
    return cls == none ? state.table.cell_count : element(element(state.table.axes, K).cell_offsets, cls);
  }

  static auto class_in(finding found) noexcept -> int {
    return found.answer.key == no_key ? none : static_cast<int>(found.answer.key);
  }

  template <class Root>
  static auto search([[maybe_unused]] open_state const& state, [[maybe_unused]] Root const& object) noexcept
      -> finding {
#if LINEAGE_DETAIL_RTTI
    precedence_lists const lists = state.classes->lists();
    return detail::search_classes<max_classes + 1>(object, lists.graph, lists.order,
                                                   element(state.classes->axes, K).probes.data(), false);
#else
    return {{no_key, 0}, decider::own_vtable};
#endif
  }

  struct searcher {
    open_state const* state;

    template <class Root>
    auto operator()(Root const& object) const noexcept -> finding {
      finding const found = search(*state, object);
      return {{cell_offset_of(*state, class_in(found)), 0}, found.decided_by};
    }
  };
};

}  // namespace lineage::detail
