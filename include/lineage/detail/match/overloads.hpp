// Asks an arm that is a template, or has several call operators, how it would take some arguments.
//
// The questions must not instantiate the arm's body with a probe. So most of them add a rival call operator, and see
// whether the call becomes ambiguous. A final class can have no rival, and is asked by plain calls.
#pragma once

#include <lineage/detail/match/probes.hpp>

namespace lineage::detail {

template <class F, class... Args>
concept callable_with = requires(F& function, Args&&... args) { function(static_cast<Args&&>(args)...); };

struct only_ellipsis {
  auto operator()(...) -> no_match;
};

/// Whether some overload is viable, even if the call is ambiguous. Not every class can be passed to an ellipsis.
template <class F, class... Args>
concept has_viable = (falls_back<only_ellipsis, Args...> && !falls_back<with_fallback<F>, Args...>) ||
                     (!falls_back<only_ellipsis, Args...> && matches<F, Args...>);

// with_fallback relies on being the better match for the object. It is not if F's operator is mutable, and that
// operator would then be chosen and instantiated. So each class below has two rivals. The first wins if F has no `auto`
// in the place of a stranger. The second is there only to be a candidate that F cannot beat.

template <class F, class... Args>
struct with_reference_rivals : F {
  using F::operator();
  auto operator()(if_<is_stranger<Args>, std::remove_reference_t<Args> const volatile&, Args&&>...) -> no_match;
  template <class = void>
  void operator()(if_<is_stranger<Args>, std::remove_reference_t<Args>, Args&&>...);
};

template <class F, class... Args>
struct with_value_rivals : F {
  using F::operator();
  template <class... Ts>
  auto operator()(Ts&&...) -> no_match;
  void operator()(if_<is_stranger<Args>, std::remove_reference_t<Args> const&, Args&&>...);
};

/// Whether an overload takes these arguments, and deduces the type of a stranger among them. The first trial finds
/// `auto&`, the second `auto`, and the third `auto` beside a parameter that converts.
template <class F, class... Args>
concept deduces =
    !falls_back<with_reference_rivals<F, Args...>, Args...> || !falls_back<with_value_rivals<F, Args...>, Args...> ||
    !falls_back<with_fallback<F, if_<is_stranger<Args>, probe_base const&, Args&&>...>, Args...>;

/// F with a rival that is the worse match for the object. F wins if it matches no argument worse than the rival does.
template <class F, class... Parameters>
struct with_weak_rival : F {
  using F::operator();
  auto operator()(Parameters...) const volatile -> no_match;
};

template <class F>
struct with_exact_rival : F {
  using F::operator();
  template <class... Ts>
  auto operator()(Ts...) const volatile -> no_match;
};

/// Whether the call chooses one of F's own operators. This instantiates it.
template <class WithRival, class... Args>
concept beats_rival = callable_with<WithRival, Args...> && !falls_back<WithRival, Args...>;

/// Whether a call of F converts nothing at all. The rival cannot take an abstract class, and so could not tell.
template <class F, class... Args>
concept calls_exactly = has_template_operator<F> && (!std::is_abstract_v<std::remove_reference_t<Args>> && ...) &&
                        beats_rival<with_exact_rival<F>, Args...>;

/// The type to which T converts best, other than itself or a base. A parameter that is a better match converts nothing.
template <class T>
constexpr auto find_nearest_conversion() {
  if constexpr (std::is_pointer_v<T> && std::is_object_v<std::remove_pointer_t<T>>) {
    return std::type_identity<if_<std::is_const_v<std::remove_pointer_t<T>>, std::remove_pointer_t<T> volatile*,
                                  std::remove_pointer_t<T> const*>>{};
  } else if constexpr (std::is_null_pointer_v<T>) {
    return std::type_identity<void*>{};
  } else if constexpr (!std::is_scalar_v<T> || !converts<T, bool>) {
    return std::type_identity<takes_anything>{};
  } else if constexpr (!converts<T, int>) {
    return std::type_identity<bool>{};
  } else if constexpr (requires { T{std::underlying_type_t<T>{}}; }) {
    return std::underlying_type<T>{};
  } else if constexpr (!std::is_same_v<std::common_type_t<T, int>, T>) {
    return std::common_type<T, int>{};
  } else {
    return std::type_identity<if_<std::is_same_v<T, double>, int, double>>{};
  }
}

template <class F, class Before, class After>
inline constexpr bool takes_braces = false;

/// No type is deduced from braces, so they reach only a parameter whose type is named.
template <class F, class... Before, class Replaced, class... After>
inline constexpr bool takes_braces<F, mp_list<Before...>, mp_list<Replaced, After...>> = requires(F& function) {
  function(std::declval<Before>()..., {std::declval<Replaced>()}, std::declval<After>()...);
};

/// Asks about argument number I of a call. C++ chooses an overload only if no other matches any argument better. So if
/// some viable overload takes the argument as it is, the chosen one does too.
template <class F, int I, class Args, class Positions = indices<length_of<Args>>>
struct argument_at;

template <class F, int I, class... Args, int... Is>
struct argument_at<F, I, mp_list<Args...>, ints<Is...>> {
  using argument = type_at<mp_list<Args...>, I>;
  using value = std::remove_cvref_t<argument>;

  template <class Probe>
  static constexpr auto takes_instead() -> bool {
    if constexpr (has_template_operator<F>) {
      return has_viable<F, if_<Is == I, Probe, Args>...>;
    } else {
      return callable_with<F, if_<Is == I, Probe, Args>...>;
    }
  }

  using named_probe =
      if_<has_template_operator<F> && !std::is_scalar_v<value>, shy<only_bases<value>>, exact_probe<argument>>;

  /// Whether a parameter names the argument's type, or a base of it.
  static constexpr auto is_named() -> bool {
    if constexpr (takes_instead<named_probe>()) {
      return true;
    } else {
      return std::is_scalar_v<value> && takes_instead<shy<only_reference<std::remove_reference_t<argument>>>>();
    }
  }

  static constexpr auto is_deduced() -> bool { return deduces<F, if_<Is == I, stranger<I>&, Args>...>; }

  /// A mutable overload that only ties with the nearest conversion also makes that call ambiguous. This rules it out.
  static constexpr auto is_kept_by_better_match() -> bool {
    if constexpr (is_deduced()) {
      return true;
    } else if constexpr (!takes_instead<wildcard>()) {
      return true;
    } else if constexpr (is_named()) {
      return true;
    } else if constexpr (LINEAGE_DETAIL_SETTLES_AMBIGUITY) {
      return calls_exactly<F, Args...>;
    } else {
      using exact =
          if_<std::is_scalar_v<value>, value, if_<std::is_lvalue_reference_v<argument>, value const volatile&, value>>;
      return beats_rival<with_weak_rival<F, if_<Is == I, exact, takes_anything>...>, Args...>;
    }
  }

  /// Such a parameter may add const, and then only ties with the nearest conversion.
  static constexpr auto is_named_pointer() -> bool {
    if constexpr (std::is_pointer_v<value>) {
      return takes_instead<named_probe>() && !takes_instead<shy<unrelated>>();
    } else {
      return false;
    }
  }

  /// Whether the argument is taken without a conversion, except to a base.
  static constexpr auto is_kept() -> bool {
    using nearest = typename decltype(find_nearest_conversion<value>())::type;
    if constexpr (!has_template_operator<F>) {
      return is_named();
    } else if constexpr (is_named_pointer()) {
      return true;
    } else if constexpr (LINEAGE_DETAIL_SETTLES_AMBIGUITY && std::is_scalar_v<value>) {
      return is_kept_by_better_match();  // This compiler would choose F over the rival below, and instantiate it.
    } else if constexpr (falls_back<with_fallback<F, if_<Is == I, nearest, Args&&>...>, Args...>) {
      return false;
    } else {
      return is_kept_by_better_match();
    }
  }

  /// A stand-in for the argument, which fits only the parameters that keep it.
  template <bool IsAlternative>
  static constexpr auto find_stand_in() {
    if constexpr (!IsAlternative) {
      return std::type_identity<argument>{};
    } else if constexpr (is_deduced()) {
      return std::type_identity<stranger<I>&>{};
    } else if constexpr (!takes_instead<wildcard>()) {
      return std::type_identity<argument>{};
    } else {
      return std::type_identity<named_probe>{};
    }
  }

  /// Whether an `anything` that is kept goes to a parameter of that type, and not to `auto`.
  static constexpr auto names_anything() -> bool {
    if constexpr (!has_template_operator<F>) {
      return true;
    } else if constexpr (!is_deduced()) {
      return true;
    } else {
      return takes_braces<F, mp_append<mp_list<>, keep_if<(Is < I), Args>...>,
                          mp_append<mp_list<>, keep_if<(Is >= I), Args>...>>;
    }
  }

  /// Whether an overload takes only a subclass of the subject's class here. One that takes `auto` hides it.
  template <class Seen>
  static constexpr auto awaits_subclass() -> bool {
    if constexpr (is_deduced()) {
      return false;
    } else {
      return takes_instead<shy<any_subclass<Seen>>>() && !takes_instead<shy<unrelated>>();
    }
  }
};

/// A set of positions, with a bit for each.
using position_set = long long;

inline constexpr position_set not_taken = -1;

constexpr auto has_position(position_set set, int position) -> bool { return (set >> position & 1) != 0; }

/// What an arm gets in place of an alternative that it takes only as `anything`. The alternative itself could choose
/// another overload, by a conversion.
template <position_set Ignored, int I, class Arg>
using unless_ignored = if_<has_position(Ignored, I), anything const&, Arg>;

template <class F, class... Args>
concept is_hopeless = has_template_operator<F> && !has_viable<F, Args...>;

template <class Argument, bool IsAlternative>
concept is_converted = IsAlternative && !Argument::is_kept();

template <class Argument, bool IsIgnored>
concept is_mistaken_for_anything = IsIgnored && !Argument::names_anything();

template <class F, class... StandIns>
concept takes_stand_ins = ((is_stranger<StandIns> || ...) && deduces<F, StandIns...>) ||
                          (!(is_stranger<StandIns> || ...) && has_viable<F, StandIns...>);

/// The set that lies within all the others, leaving out not_taken. It is `tie` if there is no such set.
template <std::size_t Count>
constexpr auto least_of(position_set const (&sets)[Count], position_set tie) -> position_set {
  position_set common = not_taken;
  for (position_set const set : sets) common &= set;
  for (position_set const set : sets) {
    if (set == common) return set;
  }
  return tie;
}

/// Finds the positions at which F takes `anything`, while it takes every other one of the `Alternatives` as it is.
/// `Ignored` are those found so far.
template <class F, position_set Alternatives, position_set Ignored, class Args,
          class Positions = indices<length_of<Args>>>
struct ignored_finder;

template <class F, position_set Alternatives, position_set Ignored, class... Args, int... Is>
struct ignored_finder<F, Alternatives, Ignored, mp_list<Args...>, ints<Is...>> {
  using passed = mp_list<unless_ignored<Ignored, Is, Args>...>;

  template <int I>
  using at = argument_at<F, I, passed>;

  static constexpr auto find() -> position_set {
    if constexpr (is_hopeless<F, unless_ignored<Ignored, Is, Args>...>) {
      return not_taken;
    } else if constexpr (constexpr position_set converted =
                             ((position_set{is_converted<at<Is>, has_position(Alternatives, Is)>} << Is) | ...);
                         converted != 0) {
      return find_with<converted>();
    } else if constexpr (!has_one_overload()) {
      return detail::least_of({find_with<Alternatives & position_set{1} << Is>()...}, Ignored);
    } else {
      return (is_mistaken_for_anything<at<Is>, has_position(Ignored, Is)> || ...) ? not_taken : Ignored;
    }
  }

  template <position_set More>
  static constexpr auto find_with() -> position_set {
    if constexpr (More == 0 || (More & Ignored) != 0) {
      return not_taken;
    } else {
      return ignored_finder < F, Alternatives, Ignored | More, mp_list < Args... >> ::find();
    }
  }

  /// Each alternative is kept by some overload. This says whether one overload keeps them all.
  static constexpr auto has_one_overload() -> bool {
    if constexpr ((Alternatives & (Alternatives - 1)) == 0) {
      return true;
    } else if constexpr (fits_stand_ins()) {
      return true;
    } else {
      return callable_with<F, unless_ignored<Ignored, Is, Args>...>;
    }
  }

  static constexpr auto fits_stand_ins() -> bool {
    if constexpr (has_template_operator<F>) {
      return takes_stand_ins<
          F, typename decltype(at<Is>::template find_stand_in<has_position(Alternatives & ~Ignored, Is)>())::type...>;
    } else {
      return false;
    }
  }
};

}  // namespace lineage::detail
