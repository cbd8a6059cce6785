// What is known of a generic before its table is filled.
#pragma once

#include <lineage/detail/call/self_call.hpp>
#include <lineage/detail/table/plan.hpp>

namespace lineage::detail {

/// Must be instantiated only for a generic whose methods have no mistake.
template <class Signature, class Options, class Bundle>
struct generic_parts {
  using signature = Signature;
  using options = Options;
  using infos = typename paged<typename method_list<Signature, Bundle>::infos>::top;
  using plan_type = plan_for<Signature, Options, method_list<Signature, Bundle>>;

  using state = typename Signature::policy::template state_for<Signature, typename Bundle::store_type>;
  using context =
      context_for<Signature, Options,
                  if_<(plan_type::flags & recursive_flag) != 0,
                      typename Signature::policy::template recursive_state_for<Signature, state,
                                                                               typename first_of_newest<Bundle>::type>,
                      state>,
                  closed_failure<typename plan_type::domains>>;
  using is_ordinary = std::bool_constant<(plan_type::flags & on_flag) == 0 && !argument_list<Signature>::has_move_only>;
};

}  // namespace lineage::detail
