// Reads the class of an object from its tagged<H> base.
#pragma once

#include <lineage/detail/source/cpp_classes.hpp>
#include <lineage/detail/source/key.hpp>
#include <lineage/tagged.hpp>

namespace lineage::detail {

template <class T, class... Hierarchies>
auto tagging_among(mp_list<Hierarchies...>*)
    -> type_at<mp_list<Hierarchies..., void>, first_true({derives<T, tagged<Hierarchies>>..., true})>;

/// The hierarchy that T is `tagged` for, if that is H or is spliced into it; else void.
template <class H, class T>
using tagging_hierarchy = decltype(detail::tagging_among<T>(
    static_cast<boost::mp11::mp_push_front<typename H::lineage_description::spliced, H>*>(nullptr)));

template <class H, class Root, class Numbering>
struct tagged_source : class_keys<H, Numbering> {
  static constexpr bool abstract_arrives = false;

  LINEAGE_DETAIL_INLINE static constexpr auto locate(Root const& object) noexcept -> place {
    tagged<Numbering> const& base = object;
    if constexpr (needs_offset<H, Root>) {
      return {tag_access::index(base),
              static_cast<int>(bytes_between(LINEAGE_DETAIL_ADDRESS_OF(object), &base)) - tag_access::depth(base)};
    } else {
      return {tag_access::index(base), 0};
    }
  }

  static void complain(message& text, Root const* object) noexcept {
    text << "an object passed as " << name_in<H, Root>();
    if (unsigned const key = locate(*object).key; key != tag_access::untagged) {
      text << " has tag " << key << ", which is not one of its subclasses";
    } else {
      text << " has no tag; create it as lineage::instance<T>, and do not dispatch on it while it is being constructed "
              "or destroyed";
    }
  }
};

}  // namespace lineage::detail
