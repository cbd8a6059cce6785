// The domains: objects reached through a base, alternatives of a sum type, and bare tags. See key.hpp.
#pragma once

#include <lineage/detail/source/agreement.hpp>
#include <lineage/detail/source/kinds_source.hpp>
#include <lineage/detail/source/tagged_source.hpp>

namespace lineage::detail {

/// The argument brings its class with it.
template <class H>
struct carried_source : class_keys<H> {
  static constexpr bool abstract_arrives = true;
};

/// Objects that arrive as Root.
template <class H, class Root, class Source>
struct object_domain {
  using hierarchy = H;
  using root = Root;
  using source = Source;

  /// False if Root is a superclass in the hierarchy only. Then a pointer to void stands for it.
  static constexpr bool embodied = family<H, Root>.stranger == none;

  static constexpr auto keys = key_map<Source::key_count, model<H>::size>::build(&Source::class_at, [](int cls) {
    standing const how = family<H, Root>.standings[cls];
    return how == standing::abstract && !Source::abstract_arrives ? standing::absent : how;
  });

  template <class T, class Object>
  LINEAGE_DETAIL_INLINE static constexpr auto exact(located<Object> found) noexcept -> const_like<Object, T>* {
    using result = const_like<Object, T>;
    if constexpr (casts_down<Object, result>) {
      return static_cast<result*>(found.object);
    } else {
      using untyped = const_like<Object, void>;
      auto* const bytes = static_cast<const_like<Object, char>*>(static_cast<untyped*>(found.object));
      return static_cast<result*>(static_cast<untyped*>(bytes + found.offset));
    }
  }

  static void complain(message& text, void const* object) {
    if (object == nullptr) {
      text << "a null pointer was passed as " << name_in<H, Root>();
    } else if constexpr (std::is_same_v<Source, carried_source<H>>) {
      text << "the tag of an object passed as " << name_in<H, Root>() << " is not one of its subclasses";
    } else {
      Source::complain(text, *static_cast<Root const*>(object));
    }
  }
};

template <class H, class Root>
using carried_domain = object_domain<H, Root, carried_source<H>>;

/// What a search for a domain gives: one of the two is void.
template <class Domain, class Mistake>
struct domain_or {
  using domain = if_<is_void<Mistake>, Domain, void>;
  using mistake = Mistake;
};

template <class Domain>
using checked_domain = domain_or<Domain, heir_mistake<Domain, typename Domain::root>>;

template <class H, class Root>
constexpr auto find_carried_domain() {
  if constexpr (!listed_in<H, Root>) {
    return domain_or<void, lookup_mistake<H, Root>>{};
  } else if constexpr (family<H, Root>.incomplete != none) {
    return domain_or<void, mistake::incomplete_class<class_at<H, family<H, Root>.incomplete>>>{};
  } else {
    return checked_domain<carried_domain<H, Root>>{};
  }
}

template <class... Ancestors>
auto kinds_root_among(mp_list<Ancestors...>*)
    -> type_at<mp_list<Ancestors..., void>, first_true({has_kinds<Ancestors>..., true})>;

/// The nearest ancestor that kinds is specialized for, or void.
template <class H, class T>
using kinds_root = decltype(detail::kinds_root_among(static_cast<precedence_types<H, T>*>(nullptr)));

template <class H, class T>
concept has_source = !is_void<kinds_root<H, T>> || derives<T, tagged<H>> || has_rtti<T>;

template <class H, class Root>
constexpr auto find_object_domain() {
  using carried = decltype(find_carried_domain<H, Root>());
  if constexpr (!is_void<typename carried::mistake>) {
    return carried{};
  } else if constexpr (constexpr int stranger = family<H, Root>.stranger; stranger != none) {
    return domain_or<void, typename decltype(base_mistake<class_at<H, stranger>, Root>())::type>{};
  } else if constexpr (!is_void<kinds_root<H, Root>>) {
    using base = kinds_root<H, Root>;
    return domain_or<object_domain<H, Root, kinds_source<H, Root, base>>,
                     typename decltype(check_kinds<H, Root, base>())::type>{};
  } else if constexpr (derives<Root, tagged<H>>) {
    return domain_or<object_domain<H, Root, tagged_source<H, Root>>, void>{};
  } else if constexpr (has_rtti<Root>) {
    return domain_or<object_domain<H, Root, rtti_source<H, Root>>, void>{};
  } else {
    return domain_or<void, mistake::no_source_of_tags<Root>>{};
  }
}

template <class H, class... Alternatives>
constexpr auto ids_of(mp_list<Alternatives...>* /*alternatives*/) -> array<int, sizeof...(Alternatives)> {
  return {{class_id<H, Alternatives>...}};
}

/// The key is the index of the alternative.
template <class H, class Sum, class Traits>
struct sum_domain {
  using hierarchy = H;
  using root = Sum;
  using alternatives = typename Traits::alternatives;

  static constexpr bool embodied = false;
  static constexpr auto ids = detail::ids_of<H>(static_cast<alternatives*>(nullptr));
  static constexpr auto keys = key_map<length_of<alternatives>, model<H>::size>::build(
      [](int key) { return ids.at[key]; }, [](int /*cls*/) { return standing::concrete; });

  template <class T, class Object>
  LINEAGE_DETAIL_INLINE static constexpr auto exact(located<Object> found) noexcept -> const_like<Object, T>* {
    return Traits::template get<static_cast<std::size_t>(index_in<alternatives, T>::value)>(*found.object);
  }

  static void complain(message& text, void const* /*object*/) noexcept { text << "a variant has no value"; }
};

template <class H, class... Alternatives>
auto unlisted_among(mp_list<Alternatives...>*) -> verdict<first_non_void<lookup_mistake<H, Alternatives>...>>;

template <class H, class Sum, class Traits>
constexpr auto find_sum_domain() {
  using alternatives = typename Traits::alternatives;
  using unlisted = typename decltype(detail::unlisted_among<H>(static_cast<alternatives*>(nullptr)))::type;
  if constexpr (constexpr int again = first_repeat<alternatives>::value; again != none) {
    return domain_or<void, mistake::alternative_listed_twice<type_at<alternatives, again>>>{};
  } else {
    return domain_or<sum_domain<H, Sum, Traits>, unlisted>{};
  }
}

/// Tags without objects. The classes may be incomplete, and there is no C++ to hold the hierarchy against.
template <class H>
struct tag_domain {
  using hierarchy = H;

  static constexpr auto keys = key_map<model<H>::size, model<H>::size>::build(&class_keys<H>::class_at, [](int cls) {
    return is_concrete<H, void>(cls) ? standing::concrete : standing::abstract;
  });

  static void complain(message& text, void const* /*object*/) noexcept { text << "a tag is out of range"; }
};

}  // namespace lineage::detail
