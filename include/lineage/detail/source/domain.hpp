// The domains: objects reached through a base, alternatives of a sum type, and bare tags. See key.hpp.
#pragma once

#include <lineage/detail/source/agreement.hpp>
#include <lineage/detail/source/casts_source.hpp>
#include <lineage/detail/source/kinds_source.hpp>
#include <lineage/detail/source/tagged_source.hpp>

namespace lineage::detail {

/// The argument brings its class with it, as a position in `Numbering`: H, or a hierarchy spliced into it.
template <class H, class Root, class Numbering>
struct carried_source : class_keys<H, Numbering> {
  static constexpr bool abstract_arrives = true;

  static void complain(message& text, void const* /*object*/) noexcept {
    text << "the tag of an object passed as " << name_in<H, Root>() << " is not one of its subclasses";
  }
};

/// Objects that arrive as Root.
template <class H, class Root, class Source>
struct object_domain {
  using hierarchy = H;
  using root = Root;
  using source = Source;
  using objects = only_complete<Root, typename subtree<H, Root>::objects>;

  /// False if Root is a superclass in the hierarchy only, and no C++ base. The object is then held by a pointer to
  /// void.
  static constexpr bool root_is_base = subtree<H, Root>::facts.first_not_derived == none;

  static constexpr auto status_of(int cls) -> class_status {
    class_status const status = subtree<H, Root>::facts.statuses[cls];
    return status == class_status::abstract && !Source::abstract_arrives ? class_status::absent : status;
  }

  static constexpr auto keys = key_map<Source::key_count, model<H>::size>::build(&Source::class_at, &status_of);

  template <class T, class Object>
  LINEAGE_DETAIL_INLINE static constexpr auto exact(located<Object> found) noexcept -> const_like<Object, T>* {
    if constexpr (casts_down<Object, const_like<Object, T>>) {
      return static_cast<const_like<Object, T>*>(found.object);
    } else {
      return detail::at_offset<T>(found);
    }
  }

  static void complain(message& text, void const* object) {
    if (object == nullptr) {
      text << "a null pointer was passed as " << name_in<H, Root>();
    } else {
      Source::complain(text, static_cast<if_<root_is_base, Root, void> const*>(object));
    }
  }
};

template <class H, class Root, class Numbering = H>
using carried_domain = object_domain<H, Root, carried_source<H, Root, Numbering>>;

/// The result of a search for a domain: either the domain or the mistake, while the other is void.
template <class Domain, class Mistake>
struct domain_or {
  using domain = if_<is_void<Mistake>, Domain, void>;
  using mistake = Mistake;
};

/// As much of a domain as agreement.hpp needs, before the source of tags is known.
template <class H, class Root>
struct cpp_view {
  using hierarchy = H;
  using objects = only_complete<Root, typename subtree<H, Root>::objects>;
};

/// What must hold of the classes under Root, whatever their source of tags.
template <class H, class Root>
constexpr auto check_root() {
  if constexpr (!listed_in<H, Root>) {
    return verdict<lookup_mistake<H, Root>>{};
  } else if constexpr (constexpr int found = subtree<H, Root>::facts.first_incomplete; found != none) {
    return verdict<mistake::incomplete_class<object_at<H, Root, found>>>{};
  } else {
    return check_subclasses<cpp_view<H, Root>, Root>();
  }
}

template <class H, class Root>
using root_mistake = typename decltype(check_root<H, Root>())::type;

template <class H, class T>
concept has_source =
    !is_void<kinds_root<H, T>> || !is_void<tagging_hierarchy<H, T>> || !is_void<casts_root<H, T>> || has_rtti<T>;

/// Chooses the source of tags: a kind field, else `tagged`, else casts, else RTTI.
template <class H, class Root>
constexpr auto find_object_domain() {
  if constexpr (!is_void<root_mistake<H, Root>>) {
    return domain_or<void, root_mistake<H, Root>>{};
  } else if constexpr (constexpr int found = subtree<H, Root>::facts.first_not_derived; found != none) {
    return domain_or<void, base_mistake<object_at<H, Root, found>, Root>>{};
  } else if constexpr (!is_void<kinds_root<H, Root>>) {
    using base = kinds_root<H, Root>;
    return domain_or<object_domain<H, Root, kinds_source<H, Root, base>>,
                     typename decltype(check_kinds<H, Root, base>())::type>{};
  } else if constexpr (!is_void<tagging_hierarchy<H, Root>>) {
    return domain_or<object_domain<H, Root, tagged_source<H, Root, tagging_hierarchy<H, Root>>>, void>{};
  } else if constexpr (!is_void<casts_root<H, Root>>) {
    using base = casts_root<H, Root>;
    return domain_or<object_domain<H, Root, casts_source<H, Root, base>>,
                     typename decltype(check_casts<H, Root, base>())::type>{};
  } else if constexpr (has_rtti<Root>) {
    return domain_or<object_domain<H, Root, rtti_source<H, Root>>, void>{};
  } else {
    return domain_or<void, mistake::no_source_of_tags<Root>>{};
  }
}

/// The source for a sum type. The key is the index of the alternative.
template <class Traits>
struct sum_source {
  using traits = Traits;

  template <class Sum>
  LINEAGE_DETAIL_INLINE static constexpr auto locate(Sum const& sum) -> place {
    return {static_cast<unsigned>(Traits::index(sum)), 0};
  }
};

/// The alternatives of a sum type, which arrives itself or through a pointer.
template <class H, class Traits>
struct sum_domain {
  using hierarchy = H;
  using source = sum_source<Traits>;
  using alternatives = typename Traits::alternatives;
  using objects = only_complete<Traits, typename model<H>::classes>;

  static constexpr bool root_is_base = false;
  static constexpr auto ids = detail::class_ids<H>(static_cast<alternatives*>(nullptr));

  static constexpr auto class_at(int key) -> int { return ids.at[key]; }
  static constexpr auto status_of(int /*cls*/) -> class_status { return class_status::concrete; }

  static constexpr auto keys = key_map<length_of<alternatives>, model<H>::size>::build(&class_at, &status_of);

  template <class T, class Object>
  LINEAGE_DETAIL_INLINE static constexpr auto exact(located<Object> found) noexcept -> const_like<Object, T>* {
    return Traits::template get<static_cast<std::size_t>(index_in<alternatives, T>::value)>(*found.object);
  }

  static void complain(message& text, void const* object) noexcept {
    text << (object == nullptr ? "a null pointer was passed as a variant" : "a variant has no value");
  }
};

template <class H, class... Alternatives>
auto unlisted_among(mp_list<Alternatives...>*) -> verdict<first_non_void<lookup_mistake<H, Alternatives>...>>;

template <class H, class Traits>
constexpr auto find_sum_domain() {
  using alternatives = typename Traits::alternatives;
  using unlisted = typename decltype(detail::unlisted_among<H>(static_cast<alternatives*>(nullptr)))::type;
  if constexpr (constexpr int again = first_repeat<alternatives>(); again != none) {
    return domain_or<void, mistake::alternative_listed_twice<type_at<alternatives, again>>>{};
  } else {
    return domain_or<sum_domain<H, Traits>, unlisted>{};
  }
}

/// Tags without objects. The classes may be incomplete, and there are no C++ bases to check the hierarchy against.
template <class H, class Numbering>
struct tag_domain {
  using hierarchy = H;

  static constexpr auto status_of(int cls) -> class_status {
    return is_concrete<H, void>(cls) ? class_status::concrete : class_status::abstract;
  }

  static constexpr auto keys =
      key_map<model<Numbering>::size, model<H>::size>::build(&class_keys<H, Numbering>::class_at, &status_of);

  static void complain(message& text, void const* /*object*/) noexcept { text << "a tag is out of range"; }
};

}  // namespace lineage::detail
