// From an object whose class is known to the right subobject, without dynamic_cast.
#pragma once

#include <lineage/detail/argument/through_slots.hpp>
#include <lineage/detail/source/agreement.hpp>
#include <lineage/detail/source/key.hpp>

namespace lineage::detail {

/// A domain as a source for through_slots. Its slots are the numbers of its classes.
template <class Domain, class Object>
struct domain_slots {
  using found = located<Object>;
  using objects = typename Domain::objects;

  static constexpr bool is_sum = false;
  static constexpr int key_count = static_cast<int>(Domain::keys.lowest + Domain::keys.span);

  static constexpr auto slot_at(int key) -> int { return Domain::keys.class_at[key]; }

  template <int Slot>
  LINEAGE_DETAIL_INLINE static constexpr auto exact(found object) noexcept -> auto* {
    return Domain::template exact<type_at<objects, Slot>>(object);
  }
};

template <class Domain, int Id>
struct arriving_slots {
  static constexpr int count = arriving_ids<Domain, Id>.size;

  static constexpr auto at(int i) -> int { return arriving_ids<Domain, Id>.at[i]; }
};

/// Goes down to the exact class, which is a subclass of the class numbered Id, and up to Result.
template <class Domain, int Id, class Result, class Object>
LINEAGE_DETAIL_INLINE constexpr auto by_exact_class(located<Object> found) noexcept -> Result* {
  return through_slots<domain_slots<Domain, Object>, Result, arriving_slots<Domain, Id>>::find(found);
}

/// Whether a static_cast is enough to get from an object of the domain to its T.
template <class Domain, class T, class Object>
concept narrows_statically = Domain::root_is_base && casts_down<Object, const_like<Object, T>>;

/// The T in an object whose class is a subclass of `Super`. The conversion must have been checked; see agreement.hpp.
template <class Domain, class T, class Super = T, class Object>
LINEAGE_DETAIL_INLINE constexpr auto narrow(located<Object> found) noexcept -> const_like<Object, T>* {
  if constexpr (narrows_statically<Domain, T, Object>) {
    return static_cast<const_like<Object, T>*>(found.object);
  } else if constexpr (requires { typename Domain::offset_leads_to_specializer; }) {
    return detail::at_offset<T>(found);
  } else {
    return detail::by_exact_class<Domain, class_id<typename Domain::hierarchy, Super>, const_like<Object, T>>(found);
  }
}

[[noreturn]] LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_COLD inline void raise_too_far(char const* name) {
  raise<dispatch_error>(message() << "lineage: a ref cannot point to the virtual base " << name
                                  << " of an object larger than 2 GiB");
}

/// The same object as seen from the domain To, whose root is a superclass of the object's class.
template <class From, class To, class Result, class Object>
LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_INLINE constexpr auto relocate(located<Object> found) noexcept
    -> located<Result> {
  using H = typename To::hierarchy;
  using root = typename To::root;
  unsigned const cls = key_range<From>::class_of(found.key);
  if constexpr (!To::root_is_base) {
    return {detail::by_exact_class<From, class_id<H, root>, Result>(found), cls, 0};
  } else if constexpr (needs_offset<H, root>) {
    Result* const object = detail::narrow<From, root>(found);
    std::ptrdiff_t const offset =
        bytes_between(object, detail::by_exact_class<From, class_id<H, root>, void const>(found));
    if (!fits_int(offset)) LINEAGE_DETAIL_RAISE(raise_too_far(name_in<H, root>()));
    return {object, cls, static_cast<int>(offset)};
  } else {
    return {detail::narrow<From, root>(found), cls, 0};
  }
}

}  // namespace lineage::detail
