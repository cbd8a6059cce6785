// The mistakes in what a method is wrapped in, and in its flip or mirror.
#pragma once

#include <lineage/detail/method/method_info.hpp>

namespace lineage::detail {

/// Stands for the `run` of a mirror.
template <class R>
using run_probe = next_probe<next_method<R()>>;

template <class G, class R, class... Others>
constexpr auto mirror_fits(mp_list<Others...>* /*others*/) -> bool {
  if constexpr (!matches<G, run_probe<R>, Others&&...>) {
    return false;
  } else {
    return requires { requires returns_as<std::invoke_result_t<G const&, run_probe<R>, Others&&...>, R>; };
  }
}

template <class Signature, class Flip, class R>
constexpr auto check_flip() {
  if constexpr (flip_traits<Flip>::is_mirror) {
    using function = typename flip_traits<Flip>::function;
    return verdict<if_<detail::mirror_fits<function, R>(static_cast<typename Signature::other_arguments*>(nullptr)),
                       void, mistake::bad_mirror<function, typename Signature::declared>>>{};
  } else if constexpr (std::is_same_v<flip_type<Flip>, no_flip>) {
    return no_mistake{};
  } else {
    return verdict<if_<requires { requires !is_void<R> && returns_as<std::invoke_result_t<Flip const&, R>, R>; }, void,
                       mistake::bad_flip<Flip, R>>>{};
  }
}

template <class Signature, class F, class Traits>
constexpr auto check_wrappers() {
  constexpr bool is_symmetric = !is_void<typename Traits::flip>;
  if constexpr (Traits::conflict || (is_symmetric && is_on_same<typename Traits::on>)) {
    return verdict<mistake::conflicting_wrappers<F>>{};
  } else if constexpr (is_symmetric && Signature::arity != 2) {
    return verdict<mistake::symmetric_needs_two<F>>{};
  } else {
    return check_flip<Signature, typename Traits::flip, typename Traits::template result<typename Signature::result>>();
  }
}

}  // namespace lineage::detail
