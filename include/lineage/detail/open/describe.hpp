// Turns a bundle of methods into a registration. The methods and the hierarchy must have no mistake.
#pragma once

#include <lineage/detail/open/describe_classes.hpp>
#include <lineage/detail/open/method_code.hpp>

namespace lineage::detail {

template <class Core, class Context, class Method>
void describe_order(open_method& out) noexcept {
  using code = method_code<Core, Context, Method>;
  out.needs_store = code::needs_store;
  out.resume = reinterpret_cast<erased_code>(&code::resume);
  if constexpr (!method_parts<Method>::traits::ignores_result) out.enter = reinterpret_cast<erased_code>(&code::enter);
}

/// The `targets` of an added_method.
template <class Method>
struct targets_of;

template <class F, class Traits, class... Parameters>
struct targets_of<method<F, Traits, Parameters...>> {
  using type =
      boost::mp11::mp_rename<mp_append<keep_if<Parameters::input::is_dispatched, int_<target_id<Parameters>>>...>,
                             row_of>;
};

template <class Path, class Bundle>
struct state_at : std::type_identity<no_state> {};

template <class Path, class Bundle>
  requires Path::has_state
struct state_at<Path, Bundle> : std::remove_cvref<decltype(detail::follow(Path{}, std::declval<Bundle&>()))> {};

/// Adds one method to a registration. Its state moves out of the bundle, since each method has its own lifetime: it
/// lives for as long as some call needs it.
template <class Core, class Signature, class Info, class Bundle>
LINEAGE_DETAIL_PER_BINARY void describe_method(registration& out, [[maybe_unused]] Bundle& methods) {
  using parts = method_parts<typename Info::type>;
  using path = typename parts::traits::path;
  using wrapped = typename state_at<path, Bundle>::type;
  using context = context_for<Signature, typename Core::options, open_position<Core, wrapped>, open_failure<Core>>;
  method_owner method(new shared_method);
  detail::describe_order<Core, context, typename Info::type>(method->orders[0]);
  if constexpr (requires { typename Info::swapped; })
    detail::describe_order<Core, context, typename Info::swapped>(method->orders[1]);
  if constexpr (!std::is_same_v<wrapped, no_state>)
    method->take_state(const_cast<wrapped&>(detail::follow(path{}, methods)));
  out.methods.push_back({Info::codes::at, targets_of<typename Info::type>::type::at, std::move(method)});
}

template <class Core, class Signature, class Bundle, class... Infos>
LINEAGE_DETAIL_PER_BINARY void describe_methods([[maybe_unused]] registration& out, [[maybe_unused]] Bundle& methods,
                                                mp_list<Infos...>* /*infos*/) {
  [[maybe_unused]] int const in_order[] = {(detail::describe_method<Core, Signature, Infos>(out, methods), 0)..., 0};
}

template <class Core, class Wider>
using described_classes = described_hierarchy<typename Core::hierarchy, Wider,
                                              typename Core::template signature_in<Wider>::dispatched_inputs>;

template <class Core, class Wider, class Bundle>
LINEAGE_DETAIL_PER_MODE auto describe_bundle(Bundle methods) -> std::unique_ptr<registration> {
  using signature = typename Core::template signature_in<Wider>;
  auto out = std::make_unique<registration>();
  out->own_hierarchy = &printed_hierarchy<typename Core::hierarchy>::value;
  if constexpr (!std::is_same_v<Wider, typename Core::hierarchy>)
    out->hierarchy = &described_classes<Core, Wider>::value;
  detail::describe_methods<Core, signature>(*out, methods,
                                            static_cast<typename method_list<signature, Bundle>::infos*>(nullptr));
  return out;
}

}  // namespace lineage::detail
