// The calls of an open generic: from the arguments to a cell, and from there to the first method of its chain.
#pragma once

#include <lineage/detail/call/dispatcher.hpp>
#include <lineage/detail/open/open_state.hpp>
#include <lineage/detail/open/open_style.hpp>

namespace lineage::detail {

/// How an open generic finds the class of one dispatched argument.
template <class Slot, int K>
struct open_argument {
  using domain = typename Slot::domain;

  /// The class, or none.
  template <class Object>
  static auto class_of(open_state const& state, located<Object> found) noexcept -> int {
    if constexpr (Slot::form::is_pointer) {
      if (found.object == nullptr) return state.classes->null_class;
    }
    if constexpr (dynamic_slot<Slot>) {
      return search(state, *found.object);
    } else {
      return key_range<domain>::admits(found.key) ? static_cast<int>(key_range<domain>::class_of(found.key)) : none;
    }
  }

  /// Adds its part of the cell's number, which is out of range if it has no class. With `Quick` it may give up, and
  /// returns whether it did not.
  template <bool Quick, class Object>
  LINEAGE_DETAIL_INLINE static inline auto add_share(unsigned& cell, open_state const& state,
                                                     [[maybe_unused]] open_table const& table,
                                                     located<Object> found) noexcept -> bool {
#if LINEAGE_DETAIL_RTTI
    if constexpr (dynamic_slot<Slot>) {
      if (!Slot::form::is_pointer || found.object != nullptr) {
        auto const question = type_question<typename domain::root, searcher>::about(*found.object, {&state});
        auto const cache = table.cache<model<typename domain::hierarchy>::size>(K);
        place answer{};
        if constexpr (!Quick) {
          answer = cache.find(question);
        } else if (!cache.find_at_home(question, answer)) [[unlikely]] {
          return false;
        }
        cell += answer.key;
        return true;
      }
    }
#endif
    cell += share_of(state, class_of(state, found));
    return true;
  }

  /// Writes why the argument has no class, if it has none.
  template <class Object>
  static auto complain(message& text, open_state const& state, located<Object> found) -> bool {
    if (share_of(state, class_of(state, found)) < state.table->cell_count) return false;
    domain::complain(text << "lineage: unknown class: ", found.object);
    return true;
  }

 private:
  static auto share_of(open_state const& state, int cls) noexcept -> unsigned {
    return cls == none ? state.table->cell_count : element(element(state.table->axes, K).shares, cls);
  }

  template <class Root>
  static auto search([[maybe_unused]] open_state const& state, [[maybe_unused]] Root const& object) noexcept -> int {
#if LINEAGE_DETAIL_RTTI
    precedence_lists const lists = state.classes->lists();
    unsigned const key = detail::search_classes<max_classes + 1>(object, lists.graph, lists.order,
                                                                 element(state.classes->axes, K).probes.data())
                             .key;
    if (key != no_key) return static_cast<int>(key);
#endif
    return none;
  }

  struct searcher {
    open_state const* state;

    template <class Root>
    auto operator()(Root const& object) const noexcept -> place {
      state->table->note_use();
      return {share_of(*state, search(*state, object)), 0};
    }
  };
};

template <class Core, class Signature, class Slots = typename Signature::slot_list,
          class Dispatched = typename Signature::dispatched_slots, class Axes = indices<Signature::arity>>
struct open_calls;

/// For a generic that has a state.
template <class Core, class Signature, class... Slots, class... Dispatched, int... Ks>
struct open_calls<Core, Signature, mp_list<Slots...>, mp_list<Dispatched...>, ints<Ks...>> {
  using result = typename Signature::result;
  using arguments = typename argument_list<Signature>::type;

  // The real types of an open_method's code. With `only_this`, `resume` leaves out the rest of the chain.
  using enter_code = result (*)(open_link const*, Core const*, passed_on<typename Slots::argument>...);
  using resume_code = result (*)(open_link const*, Core const*, arguments const&, bool only_this);

  /// Every way out is a tail call, so the usual one saves no register.
  LINEAGE_DETAIL_INLINE static inline auto call(Core const* generic, typename Slots::value&... given) -> result {
    bool spent = false;
    arguments held{Slots::hold(given, spent)...};
    open_state const& state = *generic->state;
    open_table const& table = *state.table;
    unsigned cell = 0;
    if ((open_argument<Dispatched, Ks>::template add_share<true>(cell, state, table, Dispatched::found_in(held)) &&
         ...) &&
        cell < table.cell_count) [[likely]] {
      open_cell& found = table.cells.data()[cell];
      if (erased_code const enter = detail::load_acquire(found.enter)) [[likely]] {
        return reinterpret_cast<enter_code>(enter)(detail::load_acquire(found.chain), generic, given...);
      }
    }
    return call_slowly(generic, given...);
  }

  static auto cell_for(open_state const& state, looked_at<Dispatched>... given) -> unsigned {
    return cell_of(state, Dispatched::form::locate(given)...);
  }

  static auto applies_to(open_state const& state, looked_at<Dispatched>... given) -> bool {
    unsigned const cell = cell_for(state, given...);
    if (cell >= state.table->cell_count) return false;
    return detail::load_acquire(state.table->cells.data()[cell].enter) != nullptr ||
           with_chain(state, cell, [](open_link const* chain) { return chain != nullptr; });
  }

  static auto applies_in(Core const& generic, looked_at<Dispatched>... given) -> bool {
    void const* const addresses[] = {static_cast<void const*>(LINEAGE_DETAIL_ADDRESS_OF(given))...};
    return generic.state == nullptr ? generic.first->applies_to(addresses) : applies_to(*generic.state, given...);
  }

  /// The class of each argument; or else false, and why.
  static auto find_classes(open_state const& state, message& why, int* classes, looked_at<Dispatched>... given)
      -> bool {
    return classes_in(state, why, classes, Dispatched::form::locate(given)...);
  }

  template <failure Why>
  [[noreturn]] LINEAGE_DETAIL_COLD static void fail(open_state const& state, arguments const& held) {
    using handler = typename Core::options::handler;
    message text;
    int classes[sizeof...(Ks)]{};
    // An argument that a method has spoiled cannot be asked for its class.
    if (Why == failure::spoiled)
      raise<no_next_method, handler, typename Signature::declared>(text << words_for(Why) << "...)");
    if (!classes_in(state, text, classes, Dispatched::found_in(held)...))
      raise<unknown_class, handler, typename Signature::declared>(text);
    char const* separator = Why == failure::unknown_class
                                ? "lineage: unknown class: a method's specializer is a private or repeated base in ("
                                : words_for(Why);
    for (int const cls : classes) text << std::exchange(separator, ", ") << element(state.classes->names, cls).c_str();
    raise<error_for<Why>, handler, typename Signature::declared>(text << ")");
  }

 private:
  template <class... Found>
  static auto classes_in(open_state const& state, message& why, int* classes, Found... found) -> bool {
    ((classes[Ks] = open_argument<Dispatched, Ks>::class_of(state, found)), ...);
    return !(open_argument<Dispatched, Ks>::complain(why, state, found) || ...);
  }

  template <class... Found>
  static auto cell_of(open_state const& state, Found... found) -> unsigned {
    unsigned cell = 0;
    (open_argument<Dispatched, Ks>::template add_share<false>(cell, state, *state.table, found), ...);
    return cell;
  }

  LINEAGE_DETAIL_NOINLINE static auto call_slowly(Core const* generic, passed_on<typename Slots::argument>... given)
      -> result {
    bool spent = false;
    arguments const held{Slots::hold(given, spent)...};
    open_state const& state = *generic->state;
    auto const run = [&](open_link const* chain) -> result {
      if (chain == nullptr) fail<failure::no_entry>(state, held);
      return reinterpret_cast<enter_code>(chain->method->enter)(chain, generic, given...);
    };
    unsigned const cell = cell_of(state, Dispatched::found_in(held)...);
    if (cell >= state.table->cell_count) return run(nullptr);
    open_link const* const known = detail::load_acquire(state.table->cells.data()[cell].chain);
    return known != nullptr ? run(known) : with_chain(state, cell, run);
  }

  /// Fills a cell, and gives `use` its chain, or null for a gap. The buffers are on the stack, so they come in sizes.
  template <class Use>
  static auto with_chain(open_state const& state, unsigned cell, Use const& use) -> decltype(auto) {
    int const most = state.most_applicable();
    if (most <= 64) return fill_cell<64>(state, cell, use);
    return most <= 1024 ? fill_cell<1024>(state, cell, use) : fill_cell<max_chain_nodes>(state, cell, use);
  }

  template <int Capacity, class Use>
  LINEAGE_DETAIL_NOINLINE static auto fill_cell(open_state const& state, unsigned cell, Use const& use)
      -> decltype(auto) {
    int classes[sizeof...(Ks)];
    int ranked[extent(Capacity)];
    int running[extent(Capacity)];
    open_link unshared[extent(Capacity + 1)];
    int const length = state.chain_for(static_cast<int>(cell), classes, ranked, running);
    return use(length == gap_cell ? nullptr : state.publish(cell, running, length, unshared));
  }
};

/// The data of an open generic. It is constant-initialized, and has no `state` until something is added.
template <class H, class Declared, class Options, class Plain = typename plain_signature<Declared>::type>
struct open_core;

template <class H, class Declared, class Options, class R, class... Args, bool Noexcept>
struct open_core<H, Declared, Options, R(Args...) noexcept(Noexcept)> {
  using hierarchy = H;
  using declared = Declared;
  using options = Options;

  template <class Wider, bool Dynamic = true>
  using signature_in = signature<Wider, Declared, open_style<open_core, H, Dynamic>>;

  template <class Same = open_core>
  using calls = open_calls<Same, typename Same::template signature_in<H>>;

  /// What the first methods give. All of it lives where the generic was defined.
  struct first_methods {
    R (*call)(open_core const*, passed_on<Args>...);
    bool (*applies_to)(void const* const* dispatched);
    std::unique_ptr<registration> (*describe)();
    call_stack stack;
  };

  first_methods const* first = nullptr;
  open_state* state = nullptr;

  /// Also the target of `self`.
  template <class Result, class... Passed>
  LINEAGE_DETAIL_INLINE static inline auto run(open_core const* generic, Passed... args) -> R {
    if (generic->state == nullptr) [[unlikely]] {
      return generic->first->call(generic, args...);
    }
    return calls<>::call(generic, args...);
  }

  static auto make_state(std::unique_ptr<registration> own, call_stack stack) -> std::unique_ptr<open_state> {
    constexpr rule_set rules = model<H>::rules;
    return std::make_unique<open_state>(std::move(own), int{signature_in<H>::arity}, rules, Options::for_table(rules),
                                        stack);
  }

  [[nodiscard]] auto make_first_state() const -> std::unique_ptr<open_state> {
    return make_state(first->describe(), first->stack);
  }

  /// The caller owns the result.
  auto add(std::unique_ptr<registration> added) -> registration* {
    std::unique_ptr<open_state> made = state == nullptr ? make_first_state() : nullptr;
    if (message why; !(made ? *made : *state).add(*added, why))
      raise<dispatch_error, typename Options::handler, Declared>(why);
    if (made) state = made.release();
    return added.release();
  }
};

}  // namespace lineage::detail
