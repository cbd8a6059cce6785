// How an instance<T> gets its tag.
#pragma once

#include <lineage/detail/source/tagged_source.hpp>

namespace lineage {
template <class T>
class instance;
}

namespace lineage::detail {

template <class H>
auto hierarchy_tagging(tagged<H> const*) -> std::type_identity<H>;

template <class T>
concept has_tagged_base = std::is_class_v<T> && requires(T* object) { detail::hierarchy_tagging(object); };

template <class T>
using hierarchy_of = typename decltype(detail::hierarchy_tagging(static_cast<T*>(nullptr)))::type;

/// What can be checked before the hierarchy is complete.
template <class T>
constexpr auto check_instance() {
  if constexpr (!has_tagged_base<T>) {
    return verdict<mistake::instance_not_tagged<T>>{};
  } else if constexpr (std::is_final_v<T>) {
    return verdict<mistake::instance_of_final_class<T>>{};
  } else if constexpr (std::is_abstract_v<T>) {
    return verdict<mistake::abstract_class_has_no_instances<T>>{};
  } else if constexpr (!casts_down<tagged<hierarchy_of<T>>, T> && sizeof(T) > 0x10000 * tag_access::depth_unit) {
    return verdict<mistake::instance_too_large<T>>{};
  } else {
    return no_mistake{};
  }
}

template <class T>
using instance_mistake = typename decltype(check_instance<T>())::type;

template <class T>
constexpr auto check_tag_of_instance() {
  if constexpr (!is_void<instance_mistake<T>>) {
    return verdict<already_reported>{};
  } else if constexpr (!listed_in<hierarchy_of<T>, T>) {
    return verdict<lookup_mistake<hierarchy_of<T>, T>>{};
  } else if constexpr (model<hierarchy_of<T>>::graph::value.declared_abstract[class_id<hierarchy_of<T>, T>]) {
    return verdict<mistake::abstract_class_has_no_instances<T>>{};
  } else {
    return no_mistake{};
  }
}

template <class T>
using instance_tag_mistake = typename decltype(check_tag_of_instance<T>())::type;

/// This error can be found only at run time, since a class derived from the instance decides where its virtual bases
/// lie. The caller is noexcept, so the error ends the program with or without exceptions.
[[noreturn]] LINEAGE_DETAIL_COLD inline void raise_bad_depth(char const* name, std::ptrdiff_t depth) {
  raise<dispatch_error>(message() << "lineage: the virtual tagged base of an instance<" << name << "> lies " << depth
                                  << " bytes from it, which must be a multiple of 4 between 0 and 256 KiB; do not pack "
                                     "the class, and keep bulk behind a pointer");
}

// The classes in this namespace become bases of users' objects. So their names must not collide with the user's, by
// member lookup or by argument-dependent lookup.
namespace instance_bases {

/// The base of instance<T> that follows T. Setting the tag here lets instance default its copy and move constructors,
/// which is the only way to have them copy T's virtual bases.
template <class T, bool = std::is_trivially_destructible_v<T>>
class lineage_tag_setter {
 protected:
  constexpr lineage_tag_setter() noexcept { lineage_set(); }
  constexpr lineage_tag_setter(lineage_tag_setter const& /*other*/) noexcept { lineage_set(); }
  constexpr auto operator=(lineage_tag_setter const&) noexcept -> lineage_tag_setter& = default;
  ~lineage_tag_setter() = default;

  // The instance's vtable pointer is not in place while this base is constructed, and is not needed.
  LINEAGE_DETAIL_NO_VPTR_CHECK constexpr auto lineage_object() noexcept -> T& {
    return *static_cast<instance<T>*>(this);
  }

 private:
  constexpr void lineage_set() noexcept {
    static_assert(detail::report(blame<instance_tag_mistake<T>>));
    if constexpr (is_void<instance_tag_mistake<T>>) {
      using H = hierarchy_of<T>;
      T& object = lineage_object();
      tagged<H>& base = object;
      std::ptrdiff_t depth = 0;
      if constexpr (!casts_down<tagged<H>, T>) {
        depth = bytes_between(LINEAGE_DETAIL_ADDRESS_OF(object), &base);
        if (!tag_access::can_hold(depth)) LINEAGE_DETAIL_RAISE(raise_bad_depth(name_in<H, T>(), depth));
      }
      tag_access::set(base, class_id<H, T>, static_cast<int>(depth));
    }
  }
};

/// Takes the tag off before T's destructor runs, so that a call from a base's destructor cannot reach dead members.
template <class T>
class lineage_tag_setter<T, false> : public lineage_tag_setter<T, true> {
 protected:
  constexpr lineage_tag_setter() noexcept = default;
  constexpr lineage_tag_setter(lineage_tag_setter const&) noexcept = default;
  constexpr auto operator=(lineage_tag_setter const&) noexcept -> lineage_tag_setter& = default;

  // A virtual destructor is instantiated with its class, so this must not need the hierarchy to be complete.
  constexpr ~lineage_tag_setter() {
    if constexpr (is_void<instance_mistake<T>>)
      tag_access::set<hierarchy_of<T>>(this->lineage_object(), tag_access::untagged, 0);
  }
};

}  // namespace instance_bases

/// Takes T's place as a base once a mistake has been reported, so that no more errors follow.
struct no_base {
  template <class... Args>
  constexpr explicit no_base(Args&&... /*args*/) noexcept {}
};

template <class T>
using instance_base = if_<std::is_class_v<T> && !std::is_final_v<T> && !std::is_abstract_v<T>, T, no_base>;

}  // namespace lineage::detail
