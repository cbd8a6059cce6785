// Finds the class of an object through a specialization of lineage::casts. It works like the RTTI source, with the
// user's two functions in place of dynamic_cast and typeid.
#pragma once

#include <lineage/casts.hpp>
#include <lineage/detail/source/rtti_source.hpp>

namespace lineage::detail {

template <class T>
concept has_casts = !is_void<T> && !requires { typename casts<T>::lineage_unspecialized; };

template <class... Ancestors>
auto casts_root_among(mp_list<Ancestors...>*)
    -> type_at<mp_list<Ancestors..., void>, first_true({has_casts<Ancestors>..., true})>;

/// The nearest ancestor that casts is specialized for, or void.
template <class H, class T>
using casts_root = decltype(detail::casts_root_among(static_cast<complete_ancestors<H, T>*>(nullptr)));

template <class Base, class T>
struct cast_trait {};

template <class Base, class T>
  requires requires(Base const& object) { casts<Base>::template to<T>(object); }
struct cast_trait<Base, T> {
  using type = decltype(casts<Base>::template to<T>(std::declval<Base const&>()));
};

template <class Base, class T>
using cast_result = typename cast_trait<Base, T>::type;

template <class Base>
using identity_type = std::remove_cvref_t<decltype(casts<Base>::identity(std::declval<Base const&>()))>;

template <class Base>
concept has_identity = std::is_pointer_v<identity_type<Base>> ||
                       (integer_or_enum<identity_type<Base>> && sizeof(identity_type<Base>) <= 8);

/// The `Caster` of rtti_search.hpp.
template <class Base>
struct by_casts {
  /// The user's cast may not compile for a class that does not derive from Root. Such a mixin is found through its
  /// subclasses.
  template <class Root, class T>
  static constexpr bool can_ask = derives<T, Root> && !is_void<T>;

  template <class T, class Root>
  static constexpr auto cast(Root const* object) -> T const* {
    if constexpr (std::is_same_v<T, Root>) {
      return object;
    } else {
      return casts<Base>::template to<T>(static_cast<Base const&>(*object));
    }
  }

  template <class T>
  static constexpr auto type() noexcept -> std::type_info const* {
    return nullptr;
  }
};

/// A query for cache_view.hpp. The user promises that an identity decides every answer of `to`.
///
/// An identity may have any value, but the cache reserves the lowest bits of a key. So
/// the key holds the identity's low bits, shifted up, and the answer keeps the high bits beside the class.
template <class Source, class Root>
struct identity_query {
  static constexpr int low_bits = 8 * sizeof(std::size_t) - 4;
  static constexpr int class_bits = 13;
  static constexpr unsigned no_class = (1U << class_bits) - 1;

  std::size_t key;
  std::uint64_t high;
  Root const* object;

  LINEAGE_DETAIL_INLINE static inline auto about(Root const& object, std::uint64_t identity) noexcept
      -> identity_query {
    return {static_cast<std::size_t>(identity) << 4 | 4, identity >> low_bits, LINEAGE_DETAIL_ADDRESS_OF(object)};
  }

  /// Mixes in higher bits, since an identity may be an address, and addresses differ least in their lowest bits.
  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto salt() const noexcept -> std::size_t {
    return ((key >> 8) + (key >> 14)) * home_step;
  }

  /// On a 32-bit target, the high bits of a very large identity do not fit in the answer. Its class is then searched
  /// for at each call.
  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto pattern() const noexcept -> answer_pattern {
    return {{~no_class, 0}, high << class_bits, 0};
  }

  [[nodiscard]] auto search() const noexcept -> place {
    place const found = Source::search(*object);
    return {static_cast<unsigned>(high << class_bits) | (found.key & no_class), found.offset};
  }
};

/// Base is the ancestor of Root that casts is specialized for.
template <class H, class Root, class Base>
struct casts_source : class_keys<H, H> {
  using query = identity_query<casts_source, Root>;

  static constexpr bool abstract_arrives = true;

  LINEAGE_DETAIL_INLINE static constexpr auto locate(Root const& object) noexcept -> place {
    if (std::is_constant_evaluated())
      return detail::most_specific_ancestor<size>(object, graph.graph(), graph.order, probes.at);
    LINEAGE_DETAIL_HOST_ONLY(casts_in_a_generic);
    place const found = cache_of<casts_source, size>::cache.template find<casts_source>(object);
    return {found.key & query::no_class, found.offset};
  }

  LINEAGE_DETAIL_INLINE static inline auto query_about(Root const& object) noexcept -> query {
    auto const identity = casts<Base>::identity(static_cast<Base const&>(object));
    if constexpr (std::is_pointer_v<identity_type<Base>>) {
      return query::about(object, reinterpret_cast<std::uintptr_t>(identity));
    } else {
      return query::about(object, static_cast<if_<sizeof identity <= 4, std::uint32_t, std::uint64_t>>(identity));
    }
  }

  LINEAGE_DETAIL_COLD static auto search(Root const& object) noexcept -> place {
    return detail::most_specific_ancestor<size>(object, graph.graph(), graph.order, probes.at);
  }

  static void complain(message& text, Root const* /*object*/) noexcept {
    text << "by lineage::casts<" << name_in<H, Base>() << ">, an object passed as " << name_in<H, Root>()
         << " has no single most specific ancestor in the hierarchy; add a class_<...> for its class";
  }

 private:
  static constexpr int size = model<H>::size;
  static constexpr auto graph = model<H>::graph::value;
  static constexpr auto probes = detail::probes_for<Root, Root, by_casts<Base>>(
      static_cast<only_complete<Root, typename model<H>::classes>*>(nullptr));
};

template <class Base, class Root, class T>
concept casts_to_pointer = !derives<T, Root> || is_void<T> || std::is_same_v<T, Root> || requires {
  requires std::is_pointer_v<cast_result<Base, T>> && converts<cast_result<Base, T>, T const*>;
};

template <class Base, class Root, class... Ts>
constexpr auto all_cast_to_pointers(mp_list<Ts...>* /*classes*/) -> bool {
  return first_true({!casts_to_pointer<Base, Root, Ts>..., false}) == none;
}

template <class H, class Root, class Base>
constexpr auto check_casts() {
  if constexpr (!derives<Root, Base>) {
    return verdict<base_mistake<Root, Base>>{};
  } else if constexpr (!has_identity<Base>) {
    return verdict<mistake::malformed_casts<Base>>{};
  } else {
    return verdict<if_<detail::all_cast_to_pointers<Base, Root>(
                           static_cast<only_complete<Root, typename model<H>::classes>*>(nullptr)),
                       void, mistake::malformed_casts<Base>>>{};
  }
}

}  // namespace lineage::detail
