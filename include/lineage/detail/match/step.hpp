// A *step* is one arm, read against the subjects.
//
// A step has:
//   mistake<Number>, culprit<Number>  what is wrong with the arm, or void; and how an error names the arm
//   results                           a list of the types that the arm can return
//   pattern<I>, find(seen)            the pattern for each subject, and whether all fit
//   way<I>::get(seen, found)          each argument
// Unless it `is_direct`, it also has `admits(arm, seen, found)`, which asks the guards, and `run<R>(arm, seen, found)`.
#pragma once

#include <lineage/detail/match/arm.hpp>
#include <lineage/detail/match/pattern.hpp>

namespace lineage::detail {

template <class... Seen>
struct seen_subjects : Seen... {
  static constexpr int size = sizeof...(Seen);

  LINEAGE_DETAIL_DELIVERY constexpr auto look() -> seen_subjects& { return (Seen::look(), ...), *this; }
};

template <class Seen, class Pattern>
struct way_in_row {
  LINEAGE_DETAIL_DELIVERY static constexpr auto get(Seen const& seen,
                                                    cell<Seen::position, typename Pattern::found>& found)
      -> decltype(auto) {
    return Pattern::get(seen, found.value);
  }
};

/// The patterns of one arm. Each pattern is tried only if the earlier patterns fit.
template <class Subjects, class... Patterns>
struct pattern_row;

template <class... Seen, class... Patterns>
struct pattern_row<seen_subjects<Seen...>, Patterns...> {
  struct found : cell<Seen::position, typename Patterns::found>... {
    bool fits;

    LINEAGE_DETAIL_INLINE constexpr explicit operator bool() const noexcept { return fits; }
  };

  template <int I>
  using pattern = type_at<mp_list<Patterns...>, I>;

  template <int I>
  using way = way_in_row<type_at<mp_list<Seen...>, I>, pattern<I>>;

  LINEAGE_DETAIL_DELIVERY static constexpr auto find(seen_subjects<Seen...> const& seen) -> found {
    found out{};
    out.fits = (static_cast<bool>(static_cast<cell<Seen::position, typename Patterns::found>&>(out).value =
                                      Patterns::find(seen)) &&
                ...);
    return out;
  }
};

template <class Seen, class Pattern>
struct pattern_row<seen_subjects<Seen>, Pattern> : Pattern {
  template <int>
  using pattern = Pattern;

  template <int>
  using way = Pattern;
};

/// A step whose mistake is known. It has `results` only to prevent further errors.
template <template <int> class Mistake, class Results = mp_list<>>
struct faulty_step {
  using results = Results;

  template <int Number>
  using mistake = Mistake<Number>;

  static constexpr bool is_sound = false;
};

template <class Subjects, class R, bool IsDirect, class... Patterns>
struct typed_step : pattern_row<Subjects, Patterns...> {
  using results = mp_list<R>;

  template <int Number>
  using culprit = lineage::mistake::arm<Number, typename Patterns::cls...>;

  template <int>
  using mistake = void;

  static constexpr bool is_sound = true;
  static constexpr bool is_direct = IsDirect;
  static constexpr bool is_guarded = false;
  static constexpr bool is_template = false;
  static constexpr bool is_fallback = (std::is_same_v<typename Patterns::cls, anything> && ...);
};

/// Calls a step's arm, or its guards, through its patterns.
template <class Step, class Subjects>
struct indirect_step;

template <class Step, class... Seen>
struct indirect_step<Step, seen_subjects<Seen...>> : Step {
  template <class Arm>
  LINEAGE_DETAIL_INLINE static constexpr auto admits(Arm& arm, seen_subjects<Seen...> const& seen,
                                                     typename Step::found& found) -> bool {
    return detail::guards_hold(arm, Step::template way<Seen::position>::get(seen, found)...);
  }

  template <class R, class Arm>
  LINEAGE_DETAIL_INLINE static constexpr auto run(Arm& arm, seen_subjects<Seen...> const& seen,
                                                  typename Step::found& found) -> R {
    return detail::invoke<R>(detail::callable_of(arm), Step::template way<Seen::position>::get(seen, found)...);
  }

  template <class Description>
  static constexpr bool suits_guards =
      guards_take<Description,
                  decltype(Step::template way<Seen::position>::get(std::declval<seen_subjects<Seen...> const&>(),
                                                                   std::declval<typename Step::found&>()))...>;
};

template <class Mistake>
struct fixed_mistake {
  template <int>
  using type = Mistake;
};

template <template <class, class> class Mistake, class Culprit, class... Classes>
struct arm_mistake {
  template <int Number>
  using type = Mistake<mistake::arm<Number, Classes...>, Culprit>;
};

template <class Subjects, class R, bool IsDirect, class... Patterns>
using step_with =
    if_<(is_void<typename Patterns::mistake> && ...),
        if_<IsDirect, typed_step<Subjects, R, true, Patterns...>,
            indirect_step<typed_step<Subjects, R, false, Patterns...>, Subjects>>,
        faulty_step<fixed_mistake<first_non_void<typename Patterns::mistake...>>::template type, mp_list<R>>>;

/// `type` is the step for an arm with a description from arm.hpp. template_step.hpp has the specializations for arms
/// that are templates.
template <class Subjects, class Description, bool IsDirect = true>
struct read_step;

template <class Subjects, class Given, bool IsDirect>
struct read_step<Subjects, unknown_arm<Given>, IsDirect> {
  using type = faulty_step<arm_mistake<mistake::not_an_arm, Given>::template type>;
};

template <class... Seen, class R, class... Ps, bool IsDirect>
struct read_step<seen_subjects<Seen...>, plain_arm<R, Ps...>, IsDirect> {
  using type = faulty_step<arm_mistake<mistake::wrong_arm_arity, mistake::arguments<typename Seen::subject...>,
                                       typename written_parameter<Ps>::type...>::template type,
                           mp_list<R>>;
};

template <class... Seen, class R, class... Ps, bool IsDirect>
  requires(sizeof...(Seen) == sizeof...(Ps))
struct read_step<seen_subjects<Seen...>, plain_arm<R, Ps...>, IsDirect> {
  using type = step_with<seen_subjects<Seen...>, R, IsDirect, pattern_for<Seen, Ps>...>;
};

/// A member function is called on the subject in the subject's own value category, lvalue or rvalue.
template <class Seen, class Parameter>
struct as_called : std::type_identity<Parameter> {};

template <class Seen, class Class>
struct as_called<Seen, receiver<Class>> : std::type_identity<if_<Seen::is_expiring, Class&&, Class&>> {};

template <class Subjects, class R, class First, class... Ps, bool IsDirect>
struct read_step<Subjects, indirect_arm<R, First, Ps...>, IsDirect>
    : read_step<Subjects, plain_arm<R, typename as_called<boost::mp11::mp_front<Subjects>, First>::type, Ps...>,
                false> {};

/// Reads one piece of an on_each. The callable gets a reference to the object, or a pointer if the subject is a raw
/// pointer and the callable takes no reference.
template <class Seen, class T, class F>
constexpr auto read_narrowed() {
  using object = const_like<typename Seen::object, T>;
  using as_reference = handed<Seen, object, false>;
  using plain = if_<std::is_class_v<F>, std::remove_cv_t<F>, F>;
  using parameter =
      if_<Seen::is_raw_pointer && !matches<plain, as_reference> && matches<plain, object*>, object*, as_reference>;
  using pattern = pattern_for<Seen, parameter>;
  using not_callable =
      faulty_step<arm_mistake<mistake::arm_not_callable, mistake::arguments<parameter>, T>::template type>;
  if constexpr (!is_void<typename pattern::mistake>) {
    return std::type_identity<faulty_step<fixed_mistake<typename pattern::mistake>::template type>>{};
  } else {
    using argument = decltype(pattern::get(std::declval<Seen const&>(), std::declval<typename pattern::found&>()));
    if constexpr (!matches<plain, argument>) {
      return std::type_identity<not_callable>{};
    } else if constexpr (!std::is_invocable_v<F&, argument>) {
      return std::type_identity<not_callable>{};
    } else {
      return std::type_identity<step_with<seen_subjects<Seen>, std::invoke_result_t<F&, argument>, false, pattern>>{};
    }
  }
}

template <class Subjects, class T, class F, bool IsDirect>
struct read_step<Subjects, narrowed<T, F>, IsDirect> : read_step<Subjects, plain_arm<void, T&>> {};

template <class Seen, class T, class F, bool IsDirect>
struct read_step<seen_subjects<Seen>, narrowed<T, F>, IsDirect> : decltype(read_narrowed<Seen, T, F>()) {};

template <class Step, class Description>
struct guarded_step : Step {
  template <int Number>
  using mistake = if_<Step::template suits_guards<Description>, void,
                      lineage::mistake::bad_guard<typename Step::template culprit<Number>>>;

  static constexpr bool is_sound = Step::template suits_guards<Description>;
  static constexpr bool is_guarded = true;
};

template <class Subjects, class Guard, class Inner, bool IsDirect>
struct read_step<Subjects, guarded<Guard, Inner>, IsDirect> {
  using inner = typename read_step<Subjects, Inner, false>::type;
  using type = if_<inner::is_sound, guarded_step<inner, guarded<Guard, Inner>>, inner>;
};

}  // namespace lineage::detail
