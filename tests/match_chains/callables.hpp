// The forms that an arm or a guard can have, other than a plain lambda.
#pragma once

#include <type_traits>

// GCC 11 compiles the body of a mutable template to try it, unless its return type is stated.
#if __GNUC__ == 11
#define MUTABLE(Result) mutable->Result
#else
#define MUTABLE(Result) mutable
#endif

template <class F, class R, class... Ps>
struct final_const final {
  F function;
  R operator()(Ps... given) const { return function(static_cast<Ps&&>(given)...); }
};

template <class F, class R, class... Ps>
struct final_mutable final {
  F function;
  R operator()(Ps... given) { return function(static_cast<Ps&&>(given)...); }
};

template <class F, class R, class... Ps>
struct const_lvalue {
  F function;
  R operator()(Ps... given) const& { return function(static_cast<Ps&&>(given)...); }
};

template <class F, class R, class... Ps>
struct lvalue {
  F function;
  R operator()(Ps... given) & { return function(static_cast<Ps&&>(given)...); }
};

template <class F, class R, class... Ps>
struct rvalue {
  F function;
  R operator()(Ps... given) && { return function(static_cast<Ps&&>(given)...); }
};

template <template <class...> class Form, class F, class R, class... Ps>
auto form_for(R (F::*)(Ps...) const) -> Form<F, R, Ps...>;

template <template <class...> class Form, class F>
auto in_form_of(F lambda) {
  return decltype(form_for<Form>(&F::operator())){lambda};
}

template <class... Fs>
struct overloaded : Fs... {
  using Fs::operator()...;
};

template <class... Fs>
overloaded(Fs...) -> overloaded<Fs...>;

template <class... Fs>
struct sealed final : Fs... {
  using Fs::operator()...;
};

template <class... Fs>
sealed(Fs...) -> sealed<Fs...>;

template <class T, class... Names>
concept one_of = (std::is_same_v<std::remove_cvref_t<T>, Names> || ...);

template <class T, class... Names>
concept none_of = !one_of<T, Names...>;
