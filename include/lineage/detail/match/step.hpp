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

  LINEAGE_DETAIL_DELIVERY constexpr void look() { (Seen::look(), ...); }
};

/// What one pattern of a row has found. It is made in place, since a handle from `casts` need not be assignable.
template <class Seen, class Pattern>
struct found_by {
  typename Pattern::found value;

  LINEAGE_DETAIL_DELIVERY constexpr found_by(Seen const& seen, bool& fits)
      : value(fits ? Pattern::find(seen) : typename Pattern::found{}) {
    fits = fits && static_cast<bool>(value);
  }
};

template <class Seen, class Pattern>
struct way_in_row {
  LINEAGE_DETAIL_DELIVERY static constexpr auto get(Seen const& seen, found_by<Seen, Pattern>& found)
      -> decltype(auto) {
    return Pattern::get(seen, found.value);
  }
};

/// The patterns of one arm. Each pattern is tried only if the earlier patterns fit.
template <class Subjects, class... Patterns>
struct pattern_row;

template <class... Seen, class... Patterns>
struct pattern_row<seen_subjects<Seen...>, Patterns...> {
  struct found : found_by<Seen, Patterns>... {
    bool fits;

    LINEAGE_DETAIL_DELIVERY constexpr explicit found(seen_subjects<Seen...> const& seen, bool all_fit = true)
        : found_by<Seen, Patterns>(seen, all_fit)..., fits(all_fit) {}

    LINEAGE_DETAIL_INLINE constexpr explicit operator bool() const noexcept { return fits; }
  };

  template <int I>
  using pattern = type_at<mp_list<Patterns...>, I>;

  template <int I>
  using way = way_in_row<type_at<mp_list<Seen...>, I>, pattern<I>>;

  LINEAGE_DETAIL_DELIVERY static constexpr auto find(seen_subjects<Seen...> const& seen) -> found {
    return found(seen);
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

/// Whether a variant still holds what a pattern is to get from it. Any other pattern keeps the object that it found.
template <class Pattern, class Seen>
LINEAGE_DETAIL_INLINE constexpr auto holds_alternative_for([[maybe_unused]] Seen const& seen) -> bool {
  if constexpr (requires { requires Pattern::gets_alternative; }) {
    return key_test<typename Seen::source, typename Pattern::accepted>::holds(Seen::source::key_of(*seen.found.object));
  } else {
    return true;
  }
}

/// Calls a step's arm, or its guards, through its patterns. Without optimization `admits` and `run` stay functions,
/// since an inlined copy for each guarded arm and each class of an on_each would add to the stack of every call.
template <class Step, class Subjects>
struct indirect_step;

template <class Step, class... Seen>
struct indirect_step<Step, seen_subjects<Seen...>> : Step {
  template <class Arm>
  LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_CASE_CODE static constexpr auto admits(Arm& arm,
                                                                                seen_subjects<Seen...> const& seen,
                                                                                typename Step::found& found) -> bool {
    return detail::guards_hold<indirect_step>(arm, seen, found);
  }

  template <class Guard>
  LINEAGE_DETAIL_INLINE static constexpr auto ask(Guard& guard, seen_subjects<Seen...> const& seen,
                                                  typename Step::found& found) -> bool {
    return detail::ask_guard(guard, Step::template way<Seen::position>::get(seen, found)...);
  }

  LINEAGE_DETAIL_INLINE static constexpr auto still_fits(seen_subjects<Seen...> const& seen,
                                                         typename Step::found& /*found*/) -> bool {
    return (detail::holds_alternative_for<typename Step::template pattern<Seen::position>, Seen>(seen) && ...);
  }

  template <class R, class Arm>
  LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_CASE_CODE static constexpr auto run(Arm& arm,
                                                                             seen_subjects<Seen...> const& seen,
                                                                             typename Step::found& found) -> R {
    return detail::invoke<R>(
        detail::callable_of<decltype(Step::template way<Seen::position>::get(seen, found))...>(arm),
        Step::template way<Seen::position>::get(seen, found)...);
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

template <bool MayHaveOne, class F, class Object>
concept wants_pointer = MayHaveOne && !matches<F, Object&> && matches<F, Object*>;

/// Reads one piece of an on_each. The callable gets a reference to the object, or a pointer if the subject is a raw
/// pointer and the callable takes no reference.
template <class Seen, class T, class F>
constexpr auto read_narrowed() {
  using object = const_like<typename Seen::object, T>;
  using as_reference = handed<Seen, object, false>;
  using plain = if_<std::is_class_v<F>, std::remove_cv_t<F>, F>;
  constexpr bool is_constant =
      std::is_same_v<T, anything> ||
      (std::is_same_v<T, std::nullptr_t> && (Seen::source::is_pointer || !is_alternative_of<typename Seen::source, T>));
  using parameter = if_<is_constant, T,
                        if_<wants_pointer<!is_constant && Seen::is_raw_pointer, plain, object>, object*, as_reference>>;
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
