// Reads the class of an object from its own kind field.
#pragma once

#include <lineage/detail/source/kind_keys.hpp>
#include <lineage/detail/source/rtti_source.hpp>

namespace lineage::detail {

/// Base is the ancestor of Root that kinds is specialized for.
template <class H, class Root, class Base>
struct kinds_source {
  using numbering = numbering_of<Base>;

  static constexpr int key_count = numbering::key_count;
  static constexpr bool abstract_arrives = true;

  static constexpr auto class_at(int key) -> int { return kind_keys<H, Base>::of_key.at[key]; }

  LINEAGE_DETAIL_INLINE static constexpr auto locate(Root const& object) -> place {
    unsigned const key = numbering::key_of(widen(detail::kind_of<Base>(object)));
    if constexpr (needs_offset<H, Root>) {
      // A kind says nothing of where a virtual base lies. RTTI does, if the object is what the kind says.
      LINEAGE_DETAIL_HOST_ONLY(rtti);
      if (key >= unsigned{key_count} || class_at(static_cast<int>(key)) == none) return {no_key, 0};
      rtti_match const found = rtti_source<H, Root>::template match<typename subtree<H, Root>::objects>(
          object, class_at(static_cast<int>(key)));
      return {found.contains ? key : no_key, found.offset};
    } else {
      return {key, 0};
    }
  }

  static void complain(message& text, Root const* object) {
    text << "an object passed as " << name_in<H, Root>() << " has kind " << detail::kind_of<Base>(*object)
         << ", which lineage::kinds<" << name_in<H, Base>() << "> does not give to its class or a subclass";
  }
};

template <class H, class Root, class Base>
constexpr auto check_kinds() {
  if constexpr (!well_formed_kinds<Base>) {
    return verdict<mistake::malformed_kinds<Base>>{};
  } else if constexpr (!derives<Root, Base>) {
    return verdict<base_mistake<Root, Base>>{};
  } else if constexpr (needs_offset<H, Root> && !has_rtti<Root>) {
    return verdict<
        mistake::kind_behind_virtual_base<object_at<H, Root, subtree<H, Root>::facts.first_behind_virtual>, Root>>{};
  } else {
    using cases = decltype(detail::check_cases<H, Base>(static_cast<typename kinds<Base>::cases*>(nullptr)));
    if constexpr (is_void<typename cases::type>) {
      return kind_keys<H, Base>::check_values();
    } else {
      return cases{};
    }
  }
}

}  // namespace lineage::detail
