// Names are tidied alike, whichever compiler spelled them.
#include <lineage/detail/meta/type_name.hpp>

#include <string_view>

constexpr bool tidies(std::string_view spelling, std::string_view expected) {
  auto const name = lineage::detail::tidy_name<256>({spelling.data(), static_cast<int>(spelling.size())});
  return std::string_view(name.at, static_cast<std::size_t>(name.size)) == expected;
}

// As Microsoft's documentation spells types.
static_assert(tidies("struct zoo::dog", "zoo::dog"));
static_assert(tidies("class box<struct dog,enum colour,union cell>", "box<dog,colour,cell>"));
static_assert(tidies("struct `anonymous namespace'::dog", "dog"));
static_assert(tidies("struct zoo::`anonymous-namespace'::dog", "zoo::dog"));
static_assert(tidies("class std::basic_string<char,struct std::char_traits<char>,class std::allocator<char> >",
                     "std::string"));
static_assert(tidies("class box<class box<int> >", "box<box<int>>"));

// Only whole words go.
static_assert(tidies("subclass *", "subclass *") && tidies("box<my_struct , structure>", "box<my_struct , structure>"));

// GCC and Clang.
static_assert(tidies("zoo::{anonymous}::dog", "zoo::dog") && tidies("zoo::(anonymous namespace)::dog", "zoo::dog"));
static_assert(tidies("box<long long int, long unsigned int>", "box<long long, unsigned long>"));
