// A namespace may hold more classes in one file than in another. The files would then number the classes of one
// hierarchy differently, so as the program starts each file compares its classes with the first file's.
#pragma once

#include <lineage/detail/reflect/classes.hpp>

#include <cstdio>

namespace lineage::detail {

/// An FNV-1a hash of the classes in an mp_list of declarations, and of their superclasses.
consteval auto digest_of_declarations(std::meta::info list) -> unsigned long long {
  unsigned long long digest = 0xcbf29ce484222325;
  for (std::meta::info const declared : template_arguments_of(dealias(list))) {
    std::string_view const text = display_string_of(declared);
    for (char const* letter = text.data(); *letter != '\0'; ++letter)
      digest = (digest ^ static_cast<unsigned char>(*letter)) * 0x100000001b3;
  }
  return digest | 1;
}

template <class H>
inline constinit unsigned long long first_digest = 0;

inline auto agree_or_stop(unsigned long long& first, unsigned long long own, char const* name) noexcept -> bool {
  if (first == 0) first = own;
  if (first == own) return true;
  std::fprintf(stderr,
               "lineage: two files find different classes for the hierarchy %s; include the same classes before it in "
               "every file\n",
               name);
  std::abort();
}

template <class H, unsigned long long Digest>
inline bool const agrees_with_other_files =
    detail::agree_or_stop(first_digest<H>, Digest, std::define_static_string(display_string_of(^^H)));

template <class H, class... Spliced>
  requires(std::is_same_v<Spliced, found_by_reflection> || ...)
struct when_used<H, mp_list<Spliced...>> {
  static constexpr unsigned long long digest = digest_of_declarations(^^typename H::lineage_description::declarations);
  static_assert((static_cast<void>(&agrees_with_other_files<H, digest>), true));
};

}  // namespace lineage::detail
