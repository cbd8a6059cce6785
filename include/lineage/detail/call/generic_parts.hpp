// What is known of a generic before its table is filled.
#pragma once

#include <lineage/detail/call/self_call.hpp>
#include <lineage/detail/table/plan.hpp>

namespace lineage::detail {

/// Only for a generic whose methods have no mistake.
template <class Signature, class Options, class Bundle>
struct generic_parts {
  using signature = Signature;
  using options = Options;
  using infos = typename paged<typename method_list<Signature, Bundle>::infos>::top;
  using plan_type = plan_for<Signature, Options, method_list<Signature, Bundle>>;

  /// A method by which to recognize the generic in a symbol.
  using naming_method = typename first_of_newest<Bundle>::type;

  // The state is in the type of `self` and `next`. With a local name, each file would get its own copy of a method that
  // takes one, and of its static variables.
  using is_state_private = std::bool_constant<(plan_type::flags & (takes_next_flag | recursive_flag | on_flag)) == 0 &&
                                              !LINEAGE_DETAIL_IS_STATELESS(Bundle)>;
  using state = typename Signature::policy::template state_for<
      Signature, local_name_if<is_state_private::value, typename Bundle::store_type, naming_method>>;
  using context =
      context_for<Signature, Options,
                  if_<(plan_type::flags & recursive_flag) != 0,
                      typename Signature::policy::template recursive_state_for<Signature, state, naming_method>, state>,
                  closed_failure<typename plan_type::domains>>;
  using is_ordinary = std::bool_constant<(plan_type::flags & on_flag) == 0 && !argument_list<Signature>::has_move_only>;
};

}  // namespace lineage::detail
