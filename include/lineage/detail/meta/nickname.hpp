// Short names for long types. Compilers write a template's arguments into every symbol and debugging record that
// mentions it, and c++filt gives up on a symbol of over 1,024 characters. So run-time code takes a nickname as its
// argument, and looks up the meaning inside:
//
//   using name = nickname_of<mp_list<a, b, c, d>, a>;   // nickname<a>
//   meaning_of<name>                                    // mp_list<a, b, c, d>
//
// The way back is a friend function, which the nickname declares and its meaning defines.
#pragma once

#include <lineage/detail/meta/list.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::detail {

template <class... Label>
struct LINEAGE_DETAIL_PER_MODE nickname {
  friend constexpr auto meaning_behind(nickname*);
};

template <class Meaning, class Name, std::size_t = sizeof(Name)>
struct naming {
  using type = Name;

  friend constexpr auto meaning_behind(Name* /*name*/) { return std::type_identity<Meaning>(); }
};

/// No other meaning may have the same label, in any file of the program.
template <class Meaning, class... Label>
using nickname_of = typename naming<Meaning, nickname<Label...>>::type;

/// The same for a label in a list.
template <class Meaning, class... Label>
auto nickname_from(mp_list<Label...>*) -> nickname_of<Meaning, Label...>;

/// Any other type stands for itself.
template <class T>
struct look_up : std::type_identity<T> {};

template <class... Label>
struct look_up<nickname<Label...>> {
  using type = typename decltype(meaning_behind(static_cast<nickname<Label...>*>(nullptr)))::type;
};

template <class Name>
using meaning_of = typename look_up<Name>::type;

namespace {  // NOLINT(google-build-namespaces, cert-dcl59-cpp): what has one of these in its name is local to the file
template <int Number>
struct in_this_file;
}

/// `Asker` makes it a new question, since compilers remember their answers.
template <class Asker, class Name, class = decltype(meaning_behind(static_cast<Name*>(nullptr)))>
auto is_taken(Asker*, Name*) -> std::true_type;
auto is_taken(void*, void*) -> std::false_type;

/// `type` is a nickname for which the label need only be a hint. Whatever is instantiated with it is local to the file.
template <class Meaning, int Number, class... Label>
struct local_nickname {
  using candidate = nickname<Label..., in_this_file<Number>>;
  using type =
      typename if_<decltype(detail::is_taken(std::declval<local_nickname*>(), static_cast<candidate*>(nullptr)))::value,
                   local_nickname<Meaning, Number + 1, Label...>, naming<Meaning, candidate>>::type;
};

/// Such a nickname, unless the files of the program are to share the code of a dispatch.
template <bool Wanted, class Meaning, class... Label>
using local_name_if = typename if_<Wanted && LINEAGE_DETAIL_LOCAL_DISPATCH, local_nickname<Meaning, 0, Label...>,
                                   std::type_identity<Meaning>>::type;

template <class Meaning, class... Label>
using local_name = local_name_if<true, Meaning, Label...>;

}  // namespace lineage::detail
LINEAGE_DETAIL_QUIET_END
