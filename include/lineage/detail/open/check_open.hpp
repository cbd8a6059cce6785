// Finds the first mistake in an open generic's first methods, or in an `add`.
#pragma once

#include <lineage/detail/call/check_generic.hpp>
#include <lineage/detail/call/redirect.hpp>
#include <lineage/detail/mistake/open.hpp>
#include <lineage/detail/open/core.hpp>

namespace lineage::detail {

/// In an open generic, `auto next` is a next_method too. So call_as cannot tell whether its `next` comes from an open
/// generic or was declared as a next_method.
template <class R, class... Others, class... Classes>
struct redirected<next_method<R(Others...)>, Classes...>
    : redirection<mistake::not_for_open_generics<mistake::call_as_on<Classes...>>> {};

/// What is wrong with an open generic whatever its methods.
template <class H, class Declared, class Options>
constexpr auto check_open_type() {
  if constexpr (!sound_hierarchy<H>) {
    return verdict<hierarchy_mistake<H>>{};
  } else if constexpr (!is_void<typename plain_signature<Declared>::template mistake<H>>) {
    return verdict<typename plain_signature<Declared>::template mistake<H>>{};
  } else if constexpr (Options::template has<strict>) {
    return verdict<mistake::not_for_open_generics<strict>>{};
  } else {
    return Options::template check_with_result<typename signature<H, Declared, closed_policy>::result>();
  }
}

template <class Core>
using open_type_mistake = typename decltype(check_open_type<typename Core::hierarchy, typename Core::declared,
                                                            typename Core::options>())::type;

template <class Core, class Bundle>
constexpr auto check_first_methods() {
  using H = typename Core::hierarchy;
  if constexpr (!is_void<open_type_mistake<Core>>) {
    return verdict<already_reported>{};
  } else {
    return decltype(check_generic<H, typename Core::declared, typename Core::options, Bundle,
                                  open_policy<Core, H, false>>()){};
  }
}

template <class Wider, class Declaration, class Class = typename declaration<Declaration>::type>
concept declares_alike =
    listed_in<Wider, Class> &&
    std::is_same_v<type_at<typename model<Wider>::declarations, class_id<Wider, Class>>, Declaration>;

template <class Wider, class... Declarations>
constexpr auto first_unlike(mp_list<Declarations...>* /*declarations*/) -> int {
  return first_true({!declares_alike<Wider, Declarations>..., false});
}

/// A concrete class that Wider adds under the root of the parameter `Input`, or `none`. If `Input` is void, any class
/// that Wider adds.
template <class H, class Wider, class Input>
constexpr auto first_new_class() -> int {
  auto const in_base = detail::class_ids<H>(static_cast<typename model<Wider>::classes*>(nullptr));
  for (int c = 0; c != model<Wider>::size; ++c) {
    if (in_base.at[c] != none) continue;
    if constexpr (is_void<Input>) {
      return c;
    } else if constexpr (requires { typename Input::domain::root; } && !dynamic_input<Input>) {
      if (!model<Wider>::graph::value.declared_abstract[c] &&
          model<Wider>::lists.inherits(c, class_id<Wider, typename Input::domain::root>))
        return c;
    }
  }
  return none;
}

template <class H, class Wider, class Input, class Under = Input>
constexpr auto check_new_classes_in() {
  if constexpr (constexpr int found = first_new_class<H, Wider, Under>(); found == none) {
    return no_mistake{};
  } else if constexpr (carries_class<typename Input::traits> || has_alternatives<typename Input::traits>) {
    return verdict<mistake::argument_cannot_carry_class<class_at<Wider, found>, typename Input::argument>>{};
  } else {
    return verdict<mistake::new_class_needs_rtti<class_at<Wider, found>>>{};
  }
}

/// Checks that the parameters can take the classes that Wider adds. If no parameter takes new classes, no class may be
/// added, whatever its root.
template <class H, class Wider, class First, class... Inputs>
constexpr auto check_new_classes(mp_list<First, Inputs...>* /*inputs*/) {
  using under_a_root = first_non_void<typename decltype(check_new_classes_in<H, Wider, First>())::type,
                                      typename decltype(check_new_classes_in<H, Wider, Inputs>())::type...>;
  if constexpr (is_void<under_a_root> && !(dynamic_input<First> || ... || dynamic_input<Inputs>)) {
    return check_new_classes_in<H, Wider, First, void>();
  } else {
    return verdict<under_a_root>{};
  }
}

template <class H, class Wider, class Class>
struct unlike_declaration : verdict<mistake::hierarchies_disagree<Wider, Class>> {};

template <class H, class Class, class... Supers>
auto skipped_among(mp_list<Supers...>*)
    -> first_non_void<if_<listed_in<H, Supers>, void, mistake::base_skipped_by_generic<Class, Supers>>...>*;

template <class H, class Wider, class Class>
  requires listed_in<Wider, Class>
struct unlike_declaration<H, Wider, Class> {
  using supers = typename declaration<type_at<typename model<Wider>::declarations, class_id<Wider, Class>>>::supers;
  using type =
      first_non_void<std::remove_pointer_t<decltype(detail::skipped_among<H, Class>(static_cast<supers*>(nullptr)))>,
                     mistake::hierarchies_disagree<Wider, Class>>;
};

/// Replaces those ordinary mistakes whose advice an extension of a generic over H could not follow.
template <class H, class Mistake>
struct as_extension_mistake : verdict<Mistake> {};

template <class H, class Class>
struct as_extension_mistake<H, mistake::specializer_not_in_hierarchy<Class>>
    : verdict<mistake::specializer_not_added<Class>> {};

template <class H, class Class, class Base>
  requires(listed_in<H, Class> && !listed_in<H, Base>)
struct as_extension_mistake<H, mistake::undeclared_base<Class, Base>>
    : verdict<mistake::base_skipped_by_generic<Class, Base>> {};

template <class Wider, class Input>
struct dynamic_form_mistake : no_mistake {};

template <class Wider, dynamic_input Input>
struct dynamic_form_mistake<Wider, Input> : verdict<form_mistake<Wider, typename Input::argument>> {};

template <class Wider, class... Inputs>
auto check_dynamic_forms(mp_list<Inputs...>*)
    -> verdict<first_non_void<typename dynamic_form_mistake<Wider, Inputs>::type...>>;

template <class Core, class Wider>
constexpr auto check_wider() {
  using H = typename Core::hierarchy;
  using own_inputs = typename Core::template signature_in<H>::dispatched_inputs;
  if constexpr (!sound_hierarchy<Wider>) {
    return verdict<hierarchy_mistake<Wider>>{};
  } else if constexpr (model<Wider>::rules != model<H>::rules) {
    return verdict<mistake::hierarchies_disagree<Wider, typename Wider::lineage_description::rules>>{};
  } else if constexpr (constexpr int unlike =
                           detail::first_unlike<Wider>(static_cast<typename model<H>::declarations*>(nullptr));
                       unlike != none) {
    return unlike_declaration<H, Wider, class_at<H, unlike>>{};
  } else if constexpr (constexpr own_inputs* each = nullptr;
                       !is_void<typename decltype(detail::check_new_classes<H, Wider>(each))::type>) {
    return detail::check_new_classes<H, Wider>(each);
  } else {
    return decltype(detail::check_dynamic_forms<Wider>(static_cast<own_inputs*>(nullptr))){};
  }
}

/// A method must not take ownership of a move-only argument if other methods run after it, as they always do after a
/// before method.
template <class Info, class Method = typename Info::type>
struct early_consumer;

template <class Info, class F, class Traits, class... Parameters>
struct early_consumer<Info, method<F, Traits, Parameters...>>
    : consumer_mistake<
          if_<Traits::role == qualifier::before && (Parameters::consumes || ...), typename Info::type, void>> {};

template <class... Infos>
auto check_consumers(mp_list<Infos...>*) -> verdict<first_non_void<typename early_consumer<Infos>::type...>>;

template <class Signature, class Options, class Bundle>
constexpr auto check_added_methods() {
  using methods = method_list<Signature, Bundle>;
  if constexpr (!is_void<typename first_method_mistake<Signature, methods>::type>) {
    return verdict<typename first_method_mistake<Signature, methods>::type>{};
  } else {
    using plan = method_plan_for<Signature, Options, methods, false>;
    return verdict<first_non_void<
        typename decltype(check_method_set<Signature, plan, typename paged<typename methods::infos>::top>())::type,
        typename decltype(detail::check_consumers(static_cast<typename methods::infos*>(nullptr)))::type>>{};
  }
}

/// If Wider adds no class, the `add` uses the generic's own hierarchy, which needs no RTTI.
template <class H, class Wider>
using needed_hierarchy = if_<model<Wider>::size == model<H>::size, H, Wider>;

template <class Core, class Wider, class Bundle>
constexpr auto check_add() {
  if constexpr (!is_void<open_type_mistake<Core>>) {
    return verdict<already_reported>{};
  } else if constexpr (!is_void<typename decltype(check_wider<Core, Wider>())::type>) {
    return check_wider<Core, Wider>();

  } else {
    return check_added_methods<typename Core::template signature_in<needed_hierarchy<typename Core::hierarchy, Wider>>,
                               typename Core::options, Bundle>();
  }
}

template <class Core, class Wider, class Bundle>
using add_mistake = typename as_extension_mistake<typename Core::hierarchy,
                                                  typename decltype(check_add<Core, Wider, Bundle>())::type>::type;

}  // namespace lineage::detail
