// Holds the hierarchy against the C++ bases, for one class that arguments are converted to or tested against.
#pragma once

#include <lineage/detail/source/family.hpp>

namespace lineage::detail {

/// The subclasses of the class numbered Id that can arrive in a domain.
template <class Domain, int Id>
inline constexpr auto arriving_ids = [] {
  auto const& all = subclass_ids<typename Domain::hierarchy, Id>;
  std::remove_cvref_t<decltype(all)> out{};
  for (int i = 0; i != all.size; ++i) {
    if (Domain::keys.standings[all.at[i]] != standing::absent) out.push(all.at[i]);
  }
  return out;
}();

template <class Domain, int Id>
using arriving_classes = types_at<typename model<typename Domain::hierarchy>::classes, arriving_ids<Domain, Id>>;

template <class Base, class Classes>
struct first_stranger;

template <class Base, class... Classes>
struct first_stranger<Base, mp_list<Classes...>> : int_<first_true({!derives<Classes, Base>..., false})> {};

/// The first flagged class that is not among `declared`, which is sorted.
template <std::size_t N>
constexpr auto first_undeclared(bool const (&flags)[N], int const* declared, int count) -> int {
  for (int c = 0, i = 0; c != static_cast<int>(N); ++c) {
    if (!flags[c]) continue;
    while (i != count && declared[i] < c) ++i;
    if (i == count || declared[i] != c) return c;
  }
  return none;
}

template <class Base, auto const& Declared, class Classes, bool Publicly>
struct undeclared_heir;

// This runs for every class and every specializer, so it asks the cheapest question there is.
template <class Base, auto const& Declared, class... Classes>
struct undeclared_heir<Base, Declared, mp_list<Classes...>, false>
    : int_<first_undeclared({LINEAGE_DETAIL_IS_BASE_OF(Base, Classes)..., false}, Declared.at, Declared.size)> {};

/// A private base is an implementation detail, and no object arrives through it.
template <class Derived, class Base>
concept derives_openly = LINEAGE_DETAIL_IS_BASE_OF(Base, Derived) &&
                         (derives<Derived, Base> || !requires(Derived* object) { pointer_to<Base>(object); });

template <class Base, auto const& Declared, class... Classes>
struct undeclared_heir<Base, Declared, mp_list<Classes...>, true>
    : int_<first_undeclared({derives_openly<Classes, Base>..., false}, Declared.at, Declared.size)> {};

template <class Domain, class T>
constexpr auto check_heirs() {
  using H = typename Domain::hierarchy;
  using classes = typename complete_classes<H, typename Domain::root>::type;
  if constexpr (undeclared_heir<T, subclass_ids<H, class_id<H, T>>, classes, false>::value == none) {
    return no_mistake{};
  } else if constexpr (constexpr int heir = undeclared_heir<T, subclass_ids<H, class_id<H, T>>, classes, true>::value;
                       heir == none) {
    return no_mistake{};
  } else {
    return verdict<mistake::undeclared_base<class_at<H, heir>, T>>{};
  }
}

template <class Domain, class T>
constexpr auto check_conversion() {
  using classes = arriving_classes<Domain, class_id<typename Domain::hierarchy, T>>;
  if constexpr (constexpr int stranger = first_stranger<T, classes>::value; stranger != none) {
    return base_mistake<type_at<classes, stranger>, T>();
  } else {
    return check_heirs<Domain, T>();
  }
}

/// Void unless a listed class derives from T in C++ without the hierarchy saying so.
template <class Domain, class T>
using heir_mistake = typename decltype(check_heirs<Domain, T>())::type;

/// With `Converts`, every subclass of T that can arrive must also convert to T. Bare tags have no C++ to disagree with.
template <class Domain, class T, bool Converts>
constexpr auto check_agreement() {
  if constexpr (!requires { typename Domain::root; }) {
    return no_mistake{};
  } else if constexpr (Converts) {
    return check_conversion<Domain, T>();
  } else {
    return check_heirs<Domain, T>();
  }
}

}  // namespace lineage::detail
