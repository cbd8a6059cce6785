// The open_home of a generic, made where it is defined. `Bundle` has its first methods.
#pragma once

#include <lineage/detail/open/describe.hpp>
#include <lineage/detail/open/sequence.hpp>

namespace lineage::detail {

template <class Core, class Bundle, class Plain = typename plain_signature<typename Core::declared>::type>
struct LINEAGE_DETAIL_PER_MODE home_of;

template <class Core, class Bundle, class R, class... Args, bool Noexcept>
struct LINEAGE_DETAIL_PER_BINARY home_of<Core, Bundle, R(Args...) noexcept(Noexcept)> {
  using H = typename Core::hierarchy;
  using signature = typename Core::template signature_in<H>;

  static auto make_state(Bundle methods) -> std::unique_ptr<open_state> {
    using sequence = open_sequence<Core, signature>;
    store_origin origin{&value, {}, &caches_of_this_binary, false};
    origin.sequence.enter = reinterpret_cast<erased_code>(&sequence::enter);
    origin.sequence.resume = reinterpret_cast<erased_code>(&sequence::resume);
    constexpr rule_set rules = model<H>::rules;
    auto state = std::make_unique<open_state>(open_classes(rules, signature::arity, described_classes<Core, H>::value),
                                              Core::options::for_table(rules), origin);
    if (message why; !state->add_first(detail::describe_bundle<Core, H>(std::move(methods)), why))
      Core::template raise<dispatch_error>(why);
    return state;
  }

 private:
  /// Making a state allocates, and a call must not. So until something is added, first methods that have no state run
  /// as a closed generic.
  template <class Same = Core>
  using closed = generic_parts<typename Same::template signature_in<H, false>, typename Same::options, Bundle>;

  static auto call_first(Core const* generic, passed_on<Args>... args) -> R {
    return full_entries<closed<>>::template dispatch<Bundle, typename closed<>::state>({{generic, nullptr}, nullptr},
                                                                                       args...);
  }

  template <class... Inputs, int... Ks>
  static auto has_entry(void const* const* dispatched, mp_list<Inputs...>* /*inputs*/, ints<Ks...> /*axes*/) -> bool {
    using first = full_entries<closed<>>;
    auto const entry = first::entry_for(*static_cast<typename Inputs::form::value const*>(dispatched[Ks])...);
    return static_cast<int>(entry) < first::table::entry_count;
  }

  static auto first_applies(void const* const* dispatched) -> bool {
    return has_entry(dispatched, static_cast<typename signature::dispatched_inputs*>(nullptr),
                     indices<signature::arity>{});
  }

  static auto first_state() -> std::unique_ptr<open_state> { return make_state({}); }

  /// Takes ownership of `added`, and frees it if the generic refuses it, since a plug-in built without exceptions could
  /// not.
  static auto add(Core& generic, registration* added) -> registration* {
    std::unique_ptr<registration> owned(added);
    std::unique_ptr<open_state> made = generic.state == nullptr ? generic.home->first_state() : nullptr;
    if (message why; !(made ? *made : *generic.state).add(*added, why)) Core::template raise<dispatch_error>(why);
    if (made) generic.state = made.release();
    return owned.release();
  }

  static constexpr auto gather() -> typename Core::open_home {
    using calls = typename Core::template calls<>;
    if constexpr (std::is_empty_v<Bundle>) {
      return {&call_first, &first_applies, &first_state, &calls::call_slowly, &calls::fail, &add};
    } else {
      return {nullptr, nullptr, nullptr, &calls::call_slowly, &calls::fail, &add};
    }
  }

 public:
  static constexpr typename Core::open_home value = gather();
};

}  // namespace lineage::detail
