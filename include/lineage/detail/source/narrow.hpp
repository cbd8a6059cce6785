// From an object whose class is known to the right subobject, without dynamic_cast.
#pragma once

#include <lineage/detail/meta/select.hpp>
#include <lineage/detail/source/agreement.hpp>
#include <lineage/detail/source/key.hpp>

namespace lineage::detail {

template <class Domain, class Object, class Exact, class Result>
struct through_class {
  LINEAGE_DETAIL_INLINE static constexpr auto run(located<Object> found) noexcept -> Result* {
    return Domain::template exact<Exact>(found);
  }
};

/// For each key, the position of its class among the arriving subclasses of the class numbered Id.
template <class Domain, int Id>
inline constexpr auto subclass_ranks = [] {
  int rank_of[extent(model<typename Domain::hierarchy>::size)]{};
  for (int i = 0; i != arriving_ids<Domain, Id>.size; ++i) rank_of[arriving_ids<Domain, Id>.at[i]] = i;
  return tabulate_keys<Domain, small_unsigned<arriving_ids<Domain, Id>.size>>(
      [&](int cls) { return cls == none ? 0 : rank_of[cls]; });
}();

template <class Domain, class Object, class Result, class... Classes>
auto routes(mp_list<Classes...>*) -> mp_list<through_class<Domain, Object, Classes, Result>...>;

/// Goes down to the exact class, which is a subclass of the class numbered Id, and up to Result. Compilers merge the
/// cases that share a layout, which often leaves no branch at all.
template <class Domain, int Id, class Result, class Object>
LINEAGE_DETAIL_INLINE constexpr auto by_exact_class(located<Object> found) noexcept -> Result* {
  using cases = decltype(detail::routes<Domain, Object, Result>(static_cast<arriving_classes<Domain, Id>*>(nullptr)));
  if constexpr (length_of<cases> == 0) {
    return nullptr;
  } else if constexpr (length_of<cases> == 1) {
    return type_at<cases, 0>::run(found);
  } else {
    unsigned const rank = subclass_ranks<Domain, Id>.at[found.key - window<Domain>::lowest];
    return selector<Result*(located<Object>)>::template run<cases>(rank, found);
  }
}

/// The T in an object whose class is a subclass of T. The conversion must have been checked; see agreement.hpp.
template <class Domain, class T, class Object>
LINEAGE_DETAIL_INLINE constexpr auto narrow(located<Object> found) noexcept -> const_like<Object, T>* {
  using result = const_like<Object, T>;
  if constexpr (Domain::embodied && casts_down<Object, result>) {
    return static_cast<result*>(found.object);
  } else {
    return by_exact_class<Domain, class_id<typename Domain::hierarchy, T>, result>(found);
  }
}

/// The same object as seen from the domain To, whose root is a superclass of the object's class.
template <class From, class To, class Result, class Object>
LINEAGE_DETAIL_INLINE constexpr auto relocate(located<Object> found) noexcept -> located<Result> {
  using H = typename To::hierarchy;
  using root = typename To::root;
  unsigned const cls = window<From>::class_of(found.key);
  if constexpr (!To::embodied) {
    return {by_exact_class<From, class_id<H, root>, Result>(found), cls, 0};
  } else if constexpr (needs_offset<H, root>) {
    Result* const object = narrow<From, root>(found);
    return {object, cls, bytes_between(object, by_exact_class<From, class_id<H, root>, void const>(found))};
  } else {
    return {narrow<From, root>(found), cls, 0};
  }
}

}  // namespace lineage::detail
