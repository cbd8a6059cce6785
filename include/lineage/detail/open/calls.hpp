// The calls of an open generic that has a state: from the arguments to a cell, and on to the first method of its chain.
#pragma once

#include <lineage/detail/call/full_path.hpp>
#include <lineage/detail/open/fill_cell.hpp>
#include <lineage/detail/open/lookup.hpp>

namespace lineage::detail {

template <class Core, class Signature, class Inputs = typename Signature::input_list,
          class Dispatched = typename Signature::dispatched_inputs, class Axes = indices<Signature::arity>>
struct open_calls;

template <class Core, class Signature, class... Inputs, class... Dispatched, int... Ks>
struct open_calls<Core, Signature, mp_list<Inputs...>, mp_list<Dispatched...>, ints<Ks...>> {
  using result = typename Signature::result;
  using arguments = typename argument_list<Signature>::type;

  /// How the held arguments pass from method to method: by value if they fit in registers. Copying them from memory
  /// would stall on the stores that put them there.
  using passed_arguments = if_<fits_registers<arguments>, arguments, arguments const&>;

  /// Every exit of this function is a tail call, so the usual path need not save any register.
  LINEAGE_DETAIL_INLINE static inline auto call(Core const* generic, typename Inputs::value&... given) -> result {
    bool moved_from = false;
    arguments held{Inputs::hold(given, moved_from)...};
    open_state const& state = *generic->state;
    open_table const& table = state.table;
    unsigned cell = 0;
    if ((open_argument<Dispatched, Ks>::template add_cell_offset<true>(cell, state, table,
                                                                       Dispatched::found_in(held)) &&
         ...) &&
        cell < table.cell_count) [[likely]] {
      open_cell& found = table.cells.data()[cell];
      if (erased_code const enter = detail::load_acquire(found.enter)) [[likely]] {
        return reinterpret_cast<enter_code>(enter)(detail::load_acquire(found.chain), generic, given...);
      }
    }
    return generic->home->call_slowly(generic, given...);
  }

  static auto call_slowly(Core const* generic, passed_on<typename Inputs::argument>... given) -> result {
    bool moved_from = false;
    open_link const* const chain = find_chain(*generic->state, arguments{Inputs::hold(given, moved_from)...});
    return reinterpret_cast<enter_code>(chain->method()->enter)(chain, generic, given...);
  }

  /// Runs the method at a link, which gives an `R`: the result, or void for a before or after method.
  template <class R = result>
  LINEAGE_DETAIL_INLINE static inline auto resume(open_link const* at, open_call<Core> call, arguments const& held)
      -> R {
    return reinterpret_cast<R (*)(open_link const*, open_call<Core>, passed_arguments)>(at->resume())(at, call, held);
  }

  static auto cell_for(open_state const& state, looked_at<Dispatched>... given) -> unsigned {
    return cell_of(state, Dispatched::form::locate(given)...);
  }

  static auto applies_to(open_state const& state, looked_at<Dispatched>... given) -> bool {
    unsigned const cell = cell_for(state, given...);
    int classes[sizeof...(Ks)];
    if (cell >= state.table.cell_count) return false;
    if (state.chains) return fill_cell(state, cell, classes) != nullptr;
    message unused;
    return find_classes(state, unused, classes, given...) && state.methods.cover(state.classes->lists(), classes);
  }

  static auto applies_in(Core const& generic, looked_at<Dispatched>... given) -> bool {
    void const* const addresses[] = {static_cast<void const*>(LINEAGE_DETAIL_ADDRESS_OF(given))...};
    return generic.state == nullptr ? generic.checked_home().first_applies(addresses)
                                    : applies_to(*generic.state, given...);
  }

  /// Writes the class of each argument to `classes`. If an argument has no class, writes the reason to `why` and
  /// returns false.
  static auto find_classes(open_state const& state, message& why, int* classes, looked_at<Dispatched>... given)
      -> bool {
    return classes_in(state, why, classes, Dispatched::form::locate(given)...);
  }

  /// The dynamic type of each argument whose class comes from RTTI.
  LINEAGE_DETAIL_PER_MODE static auto types_in(arguments const& held) noexcept
      -> array<std::type_info const*, sizeof...(Ks)> {
    return {{open_argument<Dispatched, Ks>::type_of(Dispatched::found_in(held))...}};
  }

  /// Raises the error of a failed call. `held` points to the `arguments`. `state` is null if the generic has changed
  /// since the call began. If a method that has run may have destroyed the objects, `types` has their dynamic types;
  /// otherwise it is null.
  [[noreturn]] LINEAGE_DETAIL_COLD static void fail(failure why, open_state const* state, void const* held,
                                                    std::type_info const* const* types) {
    message text;
    char const* const words = why == failure::unknown_class
                                  ? "lineage: unknown class: a method's specializer is a private or repeated base in ("
                                  : words_for(why);
    // An argument that a method has changed cannot be asked for its class.
    if (int classes[sizeof...(Ks)]{}; state == nullptr || why == failure::argument_changed) {
      text << words << "...)";
    } else if (types != nullptr) {
      (open_argument<Dispatched, Ks>::write_name(text << (Ks == 0 ? words : ", "), *state,
                                                 Dispatched::found_in(*static_cast<arguments const*>(held)), types[Ks]),
       ...);
      text << ")";
    } else if (classes_in(*state, text, classes, Dispatched::found_in(*static_cast<arguments const*>(held))...)) {
      char const* const names[] = {element(state->classes->names, classes[Ks]).c_str()...};
      name_classes(text, words, names, sizeof...(Ks));
      if (why == failure::no_entry)
        (open_argument<Dispatched, Ks>::name_if_unlisted(
             text, *state, Dispatched::found_in(*static_cast<arguments const*>(held)), classes[Ks]),
         ...);
    } else {
      why = failure::unknown_class;
    }
    if (why == failure::unknown_class) Core::template raise<unknown_class>(text);
    if (why == failure::no_next || why == failure::argument_changed) Core::template raise<no_next_method>(text);
    Core::template raise<no_applicable_method>(text);
  }

 private:
  using enter_code = result (*)(open_link const*, Core const*, passed_on<typename Inputs::argument>...);

  template <class... Found>
  static auto classes_in(open_state const& state, message& why, int* classes, Found... found) -> bool {
    ((classes[Ks] = open_argument<Dispatched, Ks>::class_of(state, found)), ...);
    return !(open_argument<Dispatched, Ks>::complain(why, state, found) || ...);
  }

  template <class... Found>
  static auto cell_of(open_state const& state, Found... found) -> unsigned {
    unsigned cell = 0;
    (open_argument<Dispatched, Ks>::template add_cell_offset<false>(cell, state, state.table, found), ...);
    return cell;
  }

  [[noreturn]] LINEAGE_DETAIL_COLD static void fail_without_memory() {
    Core::template raise<dispatch_error>(message() << open_state::out_of_memory);
  }

  LINEAGE_DETAIL_NOINLINE static auto find_chain(open_state const& state, arguments const& held) -> open_link const* {
    if (!state.chains) fail_without_memory();
    unsigned const cell = cell_of(state, Dispatched::found_in(held)...);
    int classes[sizeof...(Ks)];
    open_link const* const chain = cell < state.table.cell_count ? fill_cell(state, cell, classes) : nullptr;
    if (chain == nullptr) fail(failure::no_entry, &state, &held, nullptr);
    return chain;
  }
};

}  // namespace lineage::detail
