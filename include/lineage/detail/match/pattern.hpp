// What one parameter of an arm asks of its subject.
//
// A pattern has:
//   mistake, cls          what is wrong with the parameter, or void; and the class that it names
//   find(seen)            a `found`, which is true if the subject fits
//   get(seen, found)      the argument
//   cases<Witnesses...>   the cases that it accepts, for coverage.hpp
#pragma once

#include <lineage/detail/argument/plain_argument.hpp>
#include <lineage/detail/match/misfit.hpp>

namespace lineage::detail {

/// The cases of a subject are its classes, then an object of none of those classes, and then a null pointer. The
/// classes of a closed source are its slots. Those of an open source are the `Witnesses`: for each arm, an object of
/// exactly the class that the arm names, which is the hardest for the earlier arms to catch.
template <class Seen, bool Classes, bool Unknown, bool Null, bool = Seen::source::is_open>
struct uniform_cases {
  template <class... Witnesses>
  using cases = flagged_cases<(Classes && !is_void<Witnesses>)..., Unknown, Null && Seen::source::is_pointer>;
};

template <class Seen, bool Classes, bool Unknown, bool Null>
struct uniform_cases<Seen, Classes, Unknown, Null, false> {
  using source = typename Seen::source;

  template <class...>
  using cases = slot_cases<source, if_<Classes, typename every_slot<source>::type, ints<>>,
                           Unknown && source::may_be_unknown, Null && source::is_pointer>;
};

/// The pattern for a parameter of type `anything` or `std::nullptr_t`.
template <class Seen, class Parameter, class Constant>
struct constant_pattern
    : uniform_cases<Seen, std::is_same_v<Constant, anything>, std::is_same_v<Constant, anything>, true> {
  using mistake = if_<converts<Constant, Parameter>, void,
                      lineage::mistake::wrong_arm_parameter<Parameter, typename Seen::subject>>;
  using cls = Constant;
  using witness = std::remove_cv_t<typename Seen::object>;
  using found = bool;

  LINEAGE_DETAIL_NO_DEBUG static constexpr auto find([[maybe_unused]] Seen const& seen) noexcept -> bool {
    return std::is_same_v<Constant, anything> || seen.found.object == nullptr;
  }

  LINEAGE_DETAIL_DELIVERY static constexpr auto get(Seen const& /*seen*/, bool /*found*/) noexcept -> Constant {
    return {};
  }
};

/// The type that a pattern hands to an arm: a pointer to `Object`, or the same kind of reference as the subject.
/// `Object` is already const where it must be.
template <class Seen, class Object, bool AsPointer, bool IsExpiring = Seen::is_expiring>
using handed = if_<AsPointer, Object*, if_<IsExpiring, Object&&, Object&>>;

template <class Seen, class Parameter, class Argument>
using parameter_mistake_for =
    if_<converts<Argument, Parameter>, void, mistake::wrong_arm_parameter<Parameter, typename Seen::subject>>;

/// The pattern for the subject's own class, or a base of that class.
template <class Seen, class Parameter, class T, bool AsPointer>
struct own_pattern : uniform_cases<Seen, true, true, false> {
  using argument = handed<Seen, const_like<typename Seen::object, T>, AsPointer>;
  using mistake = parameter_mistake_for<Seen, Parameter, argument>;
  using cls = T;
  using witness = std::remove_cv_t<typename Seen::object>;
  using found = bool;

  LINEAGE_DETAIL_NO_DEBUG static constexpr auto find([[maybe_unused]] Seen const& seen) noexcept -> bool {
    return !Seen::source::is_pointer || seen.found.object != nullptr;
  }

  LINEAGE_DETAIL_DELIVERY static constexpr auto get(Seen const& seen, bool /*found*/) -> argument {
    const_like<typename Seen::object, T>* address = nullptr;
    if constexpr (converts<decltype(seen.found.object), decltype(address)>) {
      address = seen.found.object;
    } else {
      address = Seen::source::address(*seen.given);  // T lies below the class that the hierarchy lists.
    }
    if constexpr (AsPointer) {
      return address;
    } else {
      return static_cast<argument>(*address);
    }
  }
};

/// The pattern for a class that is recognized by the subject's key.
template <class Seen, class Parameter, class T, bool AsPointer>
struct key_pattern {
  using source = typename Seen::source;
  using accepted = typename slots_under<source, T>::type;
  using object =
      const_like<typename Seen::object,
                 if_<if_<source::is_sum, has_const_slot<source, accepted>, std::false_type>::value, T const, T>>;
  using argument = handed<Seen, object, AsPointer>;
  using mistake = parameter_mistake_for<Seen, Parameter, argument>;
  using cls = T;
  using witness = T;
  using found = bool;

  static constexpr bool gets_alternative = source::is_sum;

  template <class...>
  using cases = slot_cases<source, accepted, false, false>;

  LINEAGE_DETAIL_NO_DEBUG static constexpr auto find(Seen const& seen) noexcept -> bool {
    return key_test<source, accepted>::holds(seen.found.key);
  }

  // This has a name because Clang spells out a requires-clause in each symbol.
  static constexpr bool is_cast =
      source::is_base && casts_down<std::remove_pointer_t<decltype(std::declval<Seen const&>().found.object)>, object>;

  /// This is forced inline. GCC turns a switch of constants into a table early, and only if its cases are empty by
  /// then.
  LINEAGE_DETAIL_DELIVERY static constexpr auto get(Seen const& seen, bool /*found*/) -> argument
    requires is_cast
  {
    if constexpr (AsPointer) {
      return static_cast<object*>(seen.found.object);
    } else {
      return static_cast<argument>(*static_cast<object*>(seen.found.object));
    }
  }

  /// This is not, since GCC can drop an unused call by then, but not the tests that an inlined one leaves.
  LINEAGE_DETAIL_NO_DEBUG static constexpr auto get(Seen const& seen, bool /*found*/) -> argument {
    object* const address = through_slots<source, object, listed_slots<accepted>>::find(seen.found);
    if constexpr (AsPointer) {
      return address;
    } else {
      return static_cast<argument>(*address);
    }
  }
};

/// The pattern for `std::nullptr_t`, if the subject points to a variant that lists it. It takes both kinds of null.
template <class Seen, class Parameter>
struct either_null_pattern : constant_pattern<Seen, Parameter, std::nullptr_t> {
  using source = typename Seen::source;
  using accepted = typename slots_under<source, std::nullptr_t>::type;

  template <class...>
  using cases = slot_cases<source, accepted, false, true>;

  LINEAGE_DETAIL_NO_DEBUG static constexpr auto find(Seen const& seen) noexcept -> bool {
    return seen.found.object == nullptr || key_test<source, accepted>::holds(seen.found.key);
  }
};

template <class Witness, class T>
concept surely_casts =
    LINEAGE_DETAIL_IS_SAME(Witness, T) || (LINEAGE_DETAIL_IS_BASE_OF(T, Witness) && derives<Witness, T>);

/// The pattern for a class that is recognized by dynamic_cast. Only an object of a common subclass can be both a T and
/// of the subject's class, so there is no witness if such a class is impossible.
template <class Seen, class Parameter, class T, bool AsPointer>
struct rtti_pattern {
  using own = std::remove_cv_t<typename Seen::object>;
  using found = const_like<typename Seen::object, T>*;
  using argument = handed<Seen, const_like<typename Seen::object, T>, AsPointer>;
  using mistake = parameter_mistake_for<Seen, Parameter, argument>;
  using cls = T;
  using witness =
      if_<LINEAGE_DETAIL_CAN_DERIVE_FROM(T) || derives_openly<T, own>, if_<std::is_final_v<own>, void, T>, void>;

  template <class... Witnesses>
  using cases = flagged_cases<surely_casts<Witnesses, T>..., false, false>;

  LINEAGE_DETAIL_NO_DEBUG static constexpr auto find(Seen const& seen) noexcept -> found {
    if constexpr (Seen::source::is_pointer) {
      if (seen.found.object == nullptr) return nullptr;
    }
    return const_cast<found>(detail::cached_cast<T, own>(seen.found.object));
  }

  LINEAGE_DETAIL_NO_DEBUG static constexpr auto get(Seen const& /*seen*/, found object) noexcept -> argument {
    if constexpr (AsPointer) {
      return object;
    } else {
      return static_cast<argument>(*object);
    }
  }
};

/// The pattern for a class that is recognized by the user's `casts`. The cast returns a pointer, or something like an
/// optional that holds a handle.
template <class Seen, class Parameter, class T, bool AsPointer>
struct casts_pattern {
  using own = std::remove_cv_t<typename Seen::object>;
  using found = cast_result<own, T>;
  using target = std::remove_reference_t<decltype(*std::declval<found&>())>;

  static constexpr bool is_part = std::is_pointer_v<found> && LINEAGE_DETAIL_IS_BASE_OF(own, T);

  /// `to` takes a const object, so its result may be const for that reason alone. The subject's own const decides.
  using object = if_<std::is_const_v<typename Seen::object> && (is_part || std::is_const_v<target>), T const, T>;
  using argument =
      handed<Seen, object, AsPointer,
             std::is_pointer_v<found> ? is_part && Seen::is_expiring : std::is_rvalue_reference_v<Parameter>>;
  using mistake = parameter_mistake_for<Seen, Parameter, argument>;
  using cls = T;
  using witness = T;

  template <class... Witnesses>
  using cases = flagged_cases<surely_casts<Witnesses, T>..., false, false>;

  LINEAGE_DETAIL_NO_DEBUG static constexpr auto find(Seen const& seen) -> found {
    if constexpr (Seen::source::is_pointer) {
      if (seen.found.object == nullptr) return {};
    }
    return casts<own>::template to<T>(static_cast<own const&>(*seen.found.object));
  }

  LINEAGE_DETAIL_NO_DEBUG static constexpr auto get(Seen const& /*seen*/, found& result) noexcept -> argument {
    // NOLINTNEXTLINE(bugprone-unchecked-optional-access): the chain has tested it.
    T const* const address = LINEAGE_DETAIL_ADDRESS_OF(*result);
    if constexpr (AsPointer) {
      return const_cast<object*>(address);
    } else {
      return static_cast<argument>(*const_cast<object*>(address));
    }
  }
};

template <class Mistake, class T>
struct faulty_pattern {
  using mistake = Mistake;
  using cls = T;
};

template <class Own, class T>
concept casts_to = requires(cast_result<Own, T> result) {
  requires converts<std::remove_reference_t<decltype(*result)>*, T const*>;
  static_cast<bool>(result);
  requires std::is_default_constructible_v<cast_result<Own, T>>;
};

template <class Seen, class Parameter>
constexpr auto read_pattern() {
  using source = typename Seen::source;
  using own = std::remove_cv_t<typename Seen::object>;
  using bare = std::remove_cvref_t<Parameter>;
  // An alternative of a variant may itself be a pointer, or `std::nullptr_t`.
  constexpr bool is_alternative = is_alternative_of<source, bare>;
  constexpr bool as_pointer = Seen::is_raw_pointer && std::is_pointer_v<bare> && !is_alternative;
  using T = std::remove_cv_t<if_<as_pointer, std::remove_pointer_t<bare>, bare>>;
  using wrong = faulty_pattern<mistake::wrong_arm_parameter<Parameter, typename Seen::subject>, T>;
  if constexpr (LINEAGE_DETAIL_IS_SAME(T, std::nullptr_t) && is_alternative && source::is_pointer) {
    return std::type_identity<either_null_pattern<Seen, Parameter>>{};
  } else if constexpr (LINEAGE_DETAIL_IS_SAME(T, anything) ||
                       (LINEAGE_DETAIL_IS_SAME(T, std::nullptr_t) && !is_alternative)) {
    return std::type_identity<constant_pattern<Seen, Parameter, T>>{};
  } else if constexpr (is_void<T>) {
    return std::type_identity<wrong>{};
  } else if constexpr (!requires { sizeof(T); }) {
    return std::type_identity<
        faulty_pattern<typename decltype(check_absent_class<source, T, mistake::incomplete_class<T>>())::type, T>>{};
  } else if constexpr (misuses_pointer<Seen, T>) {
    return std::type_identity<faulty_pattern<pointer_mistake<Seen, Parameter, T>, T>>{};
  } else if constexpr (derives<own, T> &&
                       !is_void<std::remove_cv_t<std::remove_pointer_t<decltype(source::found::object)>>>) {
    return std::type_identity<own_pattern<Seen, Parameter, T, as_pointer>>{};
  } else if constexpr (can_arrive<source, T>) {
    return std::type_identity<key_pattern<Seen, Parameter, T, as_pointer>>{};
  } else if constexpr (!source::is_open) {
    // With no better advice, the plan reports an arm for no class.
    using why = typename decltype(check_absent_class<source, T, void>())::type;
    return std::type_identity<if_<is_void<why>, key_pattern<Seen, Parameter, T, as_pointer>, faulty_pattern<why, T>>>{};
  } else if constexpr (has_casts<own>) {
    return std::type_identity<
        if_<casts_to<own, T>, casts_pattern<Seen, Parameter, T, as_pointer>,
            if_<std::is_pointer_v<T>, wrong, faulty_pattern<mistake::malformed_casts<own>, T>>>>{};
  } else if constexpr (LINEAGE_DETAIL_IS_BASE_OF(T, own)) {
    return std::type_identity<faulty_pattern<base_mistake<own, T>, T>>{};
  } else {
    return std::type_identity<rtti_pattern<Seen, Parameter, T, as_pointer>>{};
  }
}

template <class Seen, class Parameter>
using pattern_for = typename decltype(read_pattern<Seen, typename written_parameter<Parameter>::type>())::type;

}  // namespace lineage::detail
