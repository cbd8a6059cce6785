// The name of a type at compile time, without RTTI.
#pragma once

#include <lineage/detail/algorithm/storage.hpp>
#include <lineage/detail/config.hpp>

namespace lineage::detail {

struct text {
  char const* data;
  int size;
};

template <class T>
constexpr auto signature_with() -> text {
  char const* const signature = LINEAGE_DETAIL_SIGNATURE;
  return {signature, text_length(signature)};
}

constexpr auto find_name_start() -> int {
  int start = 0;
  while (!starts_with(signature_with<double>().data + start, "double")) ++start;
  return start;
}

inline constexpr int name_start = find_name_start();

inline constexpr int name_margins = signature_with<double>().size - 6;

/// The type as the compiler spells it.
constexpr auto spelling_in(text signature) -> text {
  return {signature.data + name_start, signature.size - name_margins};
}

constexpr auto hash_text(text spelling) -> int {
  unsigned long hash = 0;
  for (int i = 0; i != spelling.size;) hash = hash * 131 + static_cast<unsigned char>(spelling.data[i++]);
  return static_cast<int>(hash % 50'000'017);
}

template <class T>
inline constexpr int name_hash = hash_text(spelling_in(signature_with<T>()));

/// Spellings that compilers print but no user wrote, each with its replacement. No replacement is longer than the
/// original.
inline constexpr char const* respellings[][2] = {
    {"{anonymous}::", ""},
    {"(anonymous namespace)::", ""},
    {"`anonymous namespace'::", ""},
    {"`anonymous-namespace'::", ""},
    {"struct ", ""},
    {"class ", ""},
    {"union ", ""},
    {"enum ", ""},
    {"std::basic_string<char,struct std::char_traits<char>,class std::allocator<char> >", "std::string"},
    {"std::__cxx11::basic_string<char>", "std::string"},
    {"std::basic_string<char>", "std::string"},
    {"std::basic_string_view<char>", "std::string_view"},
    {"std::__cxx11::", "std::"},
    {"std::__1::", "std::"},
    {"long long unsigned int", "unsigned long long"},
    {"long unsigned int", "unsigned long"},
    {"short unsigned int", "unsigned short"},
    {"long int", "long"},
    {"short int", "short"},
    {" >", ">"},
    {"lineage::virtual_", "virtual_"},
    {"lineage::detail::lineage_nullptr", "nullptr"},
    {"lineage_nullptr", "nullptr"},
};

/// How the name that nvcc gives to an unnamed namespace begins.
inline constexpr char const* renamed_namespace = "_GLOBAL__N_";

template <int Capacity>
struct name_buffer {
  int size;
  char at[extent(Capacity)];

  constexpr void append(char const* words) {
    while (*words != '\0' && size != Capacity) at[size++] = *words++;
  }

  constexpr void append_spelling(text spelling) {
    bool starts_word = true;
    for (int i = 0; i < spelling.size && size != Capacity;) {
      char const c = spelling.data[i];
      int const skipped = starts_word || c == ' ' || c == '(' ? respell(spelling.data + i) : 0;
      if (skipped == 0) at[size++] = c;
      i += skipped == 0 ? 1 : skipped;
      char const last = spelling.data[i - 1];
      starts_word = last == ' ' || last == '<' || last == '(' || last == ',' ||
                    (last == ':' && (spelling.data[i] == '{' || spelling.data[i] == '`' ||
                                     starts_with(spelling.data + i, renamed_namespace)));
    }
  }

 private:
  constexpr auto respell(char const* rest) -> int {
    if (*rest == '_' && starts_with(rest, renamed_namespace)) {
      int length = 0;
      while (rest[length] != ':' && rest[length] != '\0') ++length;
      return rest[length] == ':' ? length + 2 : 0;
    }
    for (auto const& change : respellings) {
      if (*rest != *change[0] || !starts_with(rest, change[0])) continue;
      append(change[1]);
      return text_length(change[0]);
    }
    return 0;
  }
};

template <int Capacity>
constexpr auto tidy_name(text spelling) -> name_buffer<Capacity> {
  name_buffer<Capacity> name{};
  name.append_spelling(spelling);
  return name;
}

/// The type as its author would spell it. For constant expressions only; a program reads a name_table.
template <class T>
inline constexpr auto type_name = tidy_name<capacity_for(signature_with<T>().size)>(spelling_in(signature_with<T>()));

}  // namespace lineage::detail
