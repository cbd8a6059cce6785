// What C++ says about the classes that the hierarchy places under one class.
#pragma once

#include <lineage/detail/algorithm/grouping.hpp>
#include <lineage/detail/mistake/classes.hpp>
#include <lineage/detail/model/model.hpp>

namespace lineage::detail {

struct nature {
  bool complete;
  bool abstract;
  bool derived;
  bool behind_virtual_base;
};

/// Keyed on Root as well as T, so that a class that was incomplete at one question can be complete at the next.
template <class Root, class T, class = void>
struct nature_of {
  using if_complete = void;
  static constexpr nature value{};
};

template <class Root, class T>
struct nature_of<Root, T, std::void_t<decltype(sizeof(T))>> {
  using if_complete = T;
  static constexpr nature value{true, LINEAGE_DETAIL_IS_ABSTRACT(T), derives<T, Root>,
                                derives<T, Root> && !casts_down<Root, T>};
};

template <class Root, class... Ts>
auto complete_among(mp_list<Ts...>*) -> mp_list<typename nature_of<Root, Ts>::if_complete...>;

template <class Root, class... Ts>
constexpr auto natures_among(mp_list<Ts...>* /*classes*/) -> array<nature, sizeof...(Ts)> {
  return {{nature_of<Root, Ts>::value...}};
}

/// The classes of H, with void in place of the incomplete ones.
template <class H, class Root>
struct complete_classes {
  using type = decltype(detail::complete_among<Root>(static_cast<typename model<H>::classes*>(nullptr)));
};

template <class H, class Root>
inline constexpr auto natures = detail::natures_among<Root>(static_cast<typename model<H>::classes*>(nullptr));

template <class H, class Root>
constexpr auto is_concrete(int cls) -> bool {
  return !model<H>::graph::value.declared_abstract[cls] && !natures<H, Root>.at[cls].abstract;
}

template <int Classes>
struct family_facts {
  standing standings[extent(Classes)];
  int incomplete;      // a concrete subclass that is incomplete, or none
  int stranger;        // a concrete subclass that does not derive from the root in C++, or none
  int behind_virtual;  // a subclass that static_cast cannot reach, or none
};

template <class H, class Root>
inline constexpr auto family = [] {
  family_facts<model<H>::size> out{{}, none, none, none};
  auto const& members = subclass_ids<H, class_id<H, Root>>;
  for (int i = 0; i != members.size; ++i) {
    int const c = members.at[i];
    nature const found = natures<H, Root>.at[c];
    if (is_concrete<H, Root>(c)) {
      out.standings[c] = standing::concrete;
      if (!found.complete && out.incomplete == none) out.incomplete = c;
      if (!found.derived && out.stranger == none) out.stranger = c;
    } else if (found.derived) {
      out.standings[c] = standing::abstract;
    }
    if (found.behind_virtual_base && out.behind_virtual == none) out.behind_virtual = c;
  }
  return out;
}();

/// Whether an object's distance from its Root subobject must travel with it.
template <class H, class Root>
inline constexpr bool needs_offset = family<H, Root>.behind_virtual != none;

template <class Base>
using pointer_to = Base*;

/// Why a pointer to Derived does not convert to one to Base. A C-style cast ignores access, but not ambiguity.
template <class Derived, class Base>
constexpr auto base_mistake() {
  if constexpr (!LINEAGE_DETAIL_IS_BASE_OF(Base, Derived)) {
    return verdict<mistake::not_a_base<Derived, Base>>{};
  } else if constexpr (requires(Derived* object) { pointer_to<Base>(object); }) {
    return verdict<mistake::inaccessible_base<Derived, Base>>{};
  } else {
    return verdict<mistake::ambiguous_base<Derived, Base>>{};
  }
}

template <class H, class T, class Complete = typename complete_classes<H, T>::type>
struct nearest_listed_base;

template <class H, class T, class... Cs>
struct nearest_listed_base<H, T, mp_list<Cs...>> {
  static constexpr auto find() -> int {
    bool const is_base[] = {(!is_void<Cs> && derives<T, Cs>)..., false};
    int best = model<H>::size;
    for (int c = 0; c != model<H>::size; ++c) {
      if (is_base[c] && (best == model<H>::size || model<H>::lists.length[c] > model<H>::lists.length[best])) best = c;
    }
    return best;
  }
  using type = type_at<mp_list<Cs..., T>, find()>;
};

template <class H, class T>
struct listed_class : std::type_identity<T> {};

template <sound_hierarchy H, class T>
  requires(!listed_in<H, T>)
struct listed_class<H, T> : nearest_listed_base<H, T> {};

/// T if the hierarchy lists it; for an `instance` or a mock, its most specific listed base.
template <class H, class T>
using listed_class_t = typename listed_class<H, std::remove_cv_t<T>>::type;

}  // namespace lineage::detail
