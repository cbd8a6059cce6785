// Short names for long types. Compilers write a template's arguments into every symbol and debugging record that
// mentions it. So the code that is compiled for each method takes a nickname as its argument, and looks up the meaning
// inside:
//
//   using name = nickname_of<pair<a, vector<a>>, a>;   // nickname<a>
//   meaning_of<name>                                   // pair<a, vector<a>>
//
// The technique is a stateful friend: the nickname declares a friend function, and its meaning defines it. C++20 allows
// that, but the committee would like to forbid it (CWG 2118), and a future compiler may. It is also safe only under two
// rules. The nickname's arguments, its *stem*, must determine the meaning by construction, so that all files and
// modules agree; no counter and no hash may stand in it. And nothing may ask whether a nickname has a meaning yet,
// since the answer would depend on the order of instantiation.
#pragma once

#include <lineage/detail/meta/list.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::detail {

/// It is not hidden, since the type of `next` has one, and GCC warns if a lambda captures an object of a hidden type.
/// So code that takes a nickname must be PER_BINARY itself.
template <class... Stem>
struct LINEAGE_DETAIL_MODE_TAG nickname {
  friend constexpr auto meaning_behind(nickname*);
};

template <class Meaning, class Name, std::size_t = sizeof(Name)>
struct naming {
  using type = Name;
  friend constexpr auto meaning_behind(Name* /*name*/) { return std::type_identity<Meaning>(); }
};

template <class Meaning, class... Stem>
using nickname_of = typename naming<Meaning, nickname<Stem...>>::type;

/// nickname_of, for a stem that is given as a list.
template <class Meaning, class... Stem>
auto nickname_from(mp_list<Stem...>*) -> nickname_of<Meaning, Stem...>;

template <class Name>
struct look_up {
  using type = typename decltype(meaning_behind(static_cast<Name*>(nullptr)))::type;
};

template <class Name>
using meaning_of = typename look_up<Name>::type;

}  // namespace lineage::detail
LINEAGE_DETAIL_QUIET_END
