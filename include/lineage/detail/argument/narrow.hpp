// From an object whose class is known to the right subobject, without dynamic_cast.
#pragma once

#include <lineage/detail/meta/select.hpp>
#include <lineage/detail/source/agreement.hpp>
#include <lineage/detail/source/key.hpp>

namespace lineage::detail {

/// One of the subclass_cases: down to the class `Exact`, and up to `Result`.
template <class Domain, class Exact, class Result>
struct through_class {
  template <class Object>
  LINEAGE_DETAIL_INLINE static constexpr auto run(located<Object> const& found) noexcept -> Result* {
    return Domain::template exact<Exact>(found);
  }
};

/// The cases, for select.hpp: one for each subclass of class number Id whose objects can arrive in the domain.
template <class Domain, int Id, class Result, class Object>
struct subclass_cases {
  static constexpr int last = arriving_ids<Domain, Id>.size - 1;

  using labels = labels_for<last>;

  template <int I>
  using at = through_class<Domain, type_at<typename Domain::objects, arriving_ids<Domain, Id>.at[I]>, Result>;

  static constexpr auto number_cases() {
    int case_of[extent(model<typename Domain::hierarchy>::size)]{};
    for (int i = 0; i <= last; ++i) case_of[arriving_ids<Domain, Id>.at[i]] = i;
    return tabulate_keys<Domain, small_unsigned<last>>([&](int cls) { return cls == none ? 0 : case_of[cls]; });
  }

  static constexpr auto case_of_key = number_cases();

  static constexpr auto find(located<Object> found) noexcept -> Result* {
    return detail::select<subclass_cases, Result*>(
        unsigned{LINEAGE_DETAIL_TABLE(case_of_key).at[found.key - key_range<Domain>::lowest]}, found);
  }
};

/// Goes down to the exact class, which is a subclass of the class numbered Id, and up to Result. Compilers merge the
/// cases that share a layout, which often leaves no branch at all.
template <class Domain, int Id, class Result, class Object>
LINEAGE_DETAIL_INLINE constexpr auto by_exact_class([[maybe_unused]] located<Object> found) noexcept -> Result* {
  using cases = subclass_cases<Domain, Id, Result, Object>;
  if constexpr (arriving_ids<Domain, Id>.size == 0) {
    return nullptr;
  } else if constexpr (arriving_ids<Domain, Id>.size == 1) {
    return cases::template at<0>::run(found);
  } else {
    return cases::find(found);
  }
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
