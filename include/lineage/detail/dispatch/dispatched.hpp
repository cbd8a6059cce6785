// Holds a dispatched argument during a call, and hands it to each method. For `Sole`, see passed.hpp.
#pragma once

#include <lineage/detail/dispatch/reception.hpp>

namespace lineage::detail {

/// Stands for a dispatched parameter of an `on` method.
template <class Class>
struct exactly {};

template <class Parameter>
struct exact_class : std::type_identity<nothing> {};

template <class Class>
struct exact_class<exactly<Class>> : std::type_identity<Class> {};

/// All that an error message needs to know of an argument, in two registers.
template <class Domain>
struct sighting {
  void const* object;
  unsigned key;
};

template <class H, class Argument>
struct dispatched {
  using argument = Argument;
  using value = std::remove_reference_t<Argument>;
  using facts = argument_facts<Argument>;
  using traits = traits_for<Argument>;
  using domain = typename form<H, Argument>::domain;

  static constexpr bool is_dispatched = true;
  static constexpr bool has_objects = points_to_object<traits> || has_alternatives<traits>;

  /// References, raw pointers and variants can be had back from `found`.
  static constexpr bool keeps_argument = !facts::by_reference && !std::is_pointer_v<value> && !has_alternatives<traits>;

  decltype(form<H, Argument>::locate(std::declval<value&>())) found;
  [[no_unique_address]] if_<keeps_argument, value*, nothing> kept;

  LINEAGE_DETAIL_INLINE static constexpr auto hold(value& given, bool /*flag*/) -> dispatched {
    if constexpr (keeps_argument) {
      return {form<H, Argument>::locate(given), LINEAGE_DETAIL_ADDRESS_OF(given)};
    } else {
      return {form<H, Argument>::locate(given), {}};
    }
  }

  template <class Parameter>
  using reception = decltype(receive<H, Argument, Parameter>());

  template <class Parameter>
  static constexpr auto consumes() -> bool {
    if constexpr (!facts::expiring || facts::by_reference || is_exact<Parameter> ||
                  std::is_lvalue_reference_v<Parameter>) {
      return false;
    } else if constexpr (reception<Parameter>::how == delivery::pointer) {
      return !std::is_copy_constructible_v<value> && !std::is_same_v<Parameter, value&&>;
    } else {
      return !std::is_reference_v<Parameter> && !std::is_copy_constructible_v<Parameter>;
    }
  }

  template <class Parameter, bool Sole>
  [[nodiscard]] LINEAGE_DETAIL_INLINE constexpr auto pass() const -> decltype(auto) {
    if constexpr (is_exact<Parameter>) {
      return pass_exact<typename exact_class<Parameter>::type, Sole>();
    } else {
      using cls = typename reception<Parameter>::specializer;
      constexpr delivery how = reception<Parameter>::how;
      if constexpr (how == delivery::ignored) {
        return anything{};
      } else if constexpr (how == delivery::pointer) {
        return pass_pointer<Parameter, cls, Sole>();
      } else if constexpr (how == delivery::receiver) {
        return *narrow<domain, cls>(found);
      } else if constexpr (how == delivery::object) {
        return pass_object < Sole || std::is_reference_v < Parameter >> (narrow<domain, cls>(found));
      } else if constexpr (has_objects) {
        return pass_object < Sole || std::is_reference_v < Parameter >> (found.object);
      } else {
        return static_cast<typename facts::value>(*kept);
      }
    }
  }

  /// False once a method has taken the pointer away, or given the variant another alternative.
  [[nodiscard]] LINEAGE_DETAIL_INLINE constexpr auto intact() const -> bool {
    if constexpr (has_alternatives<traits>) {
      return traits::index(*found.object) == found.key;
    } else if constexpr (keeps_argument && !carries_class<traits>) {
      return traits::address(*kept) == found.object;
    } else {
      return true;
    }
  }

  [[nodiscard]] LINEAGE_DETAIL_INLINE constexpr auto sight() const noexcept -> sighting<domain> {
    return {found.object, found.key};
  }

 private:
  template <class Parameter>
  static constexpr bool is_exact = !std::is_same_v<typename exact_class<Parameter>::type, nothing>;

  /// Unless `AsGiven`, an expiring alternative of a variant is copied.
  template <bool AsGiven, class T>
  LINEAGE_DETAIL_INLINE static constexpr auto pass_object(T* object) -> decltype(auto) {
    if constexpr (!AsGiven && facts::expiring && has_alternatives<traits>) {
      return static_cast<if_<std::is_copy_constructible_v<T>, T, T&&>>(*object);
    } else {
      return static_cast<typename facts::template reference<T>>(*object);
    }
  }

  template <class Class, bool Sole>
  [[nodiscard]] LINEAGE_DETAIL_INLINE constexpr auto pass_exact() const -> decltype(auto) {
    if constexpr (!has_objects) {
      return static_cast<typename facts::value>(*kept);
    } else if constexpr (std::is_pointer_v<value>) {
      return domain::template exact<Class>(found);
    } else {
      return pass_object<Sole>(domain::template exact<Class>(found));
    }
  }

  template <class Parameter, class Class, bool Sole>
  [[nodiscard]] LINEAGE_DETAIL_INLINE constexpr auto pass_pointer() const -> decltype(auto) {
    using wanted = pointee<Parameter>;
    constexpr bool copyable = std::is_copy_constructible_v<typename facts::value>;
    constexpr bool same = std::is_same_v<std::remove_cvref_t<Parameter>, typename facts::value>;
    using source = if_<facts::expiring && (Sole || !copyable), value&&, value const&>;
    if constexpr (!keeps_argument) {
      return traits::template convert<wanted>(found.object, narrow<domain, Class>(found));
    } else if constexpr (carries_class<traits>) {
      return traits::template convert<wanted>(*kept);
    } else if constexpr (same && std::is_lvalue_reference_v<Parameter>) {
      return *kept;
    } else if constexpr (same && std::is_rvalue_reference_v<source>) {
      return std::move(*kept);
    } else if constexpr (std::is_lvalue_reference_v<Parameter> && !copyable) {
      return traits::template lend<wanted>(*kept, narrow<domain, Class>(found));
    } else if constexpr (same) {
      return static_cast<typename facts::value>(*kept);
    } else {
      return traits::template convert<wanted>(static_cast<source>(*kept), narrow<domain, Class>(found));
    }
  }
};

}  // namespace lineage::detail
