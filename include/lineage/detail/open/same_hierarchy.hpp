// Whether an extension was compiled with the same declarations as its generic.
//  Mangled names tell all classes apart, and are the same wherever the ABI is. But only RTTI gives them. Without RTTI
//  there are just the names that compilers print, and compilers differ in what they leave out of those.
#pragma once

#include <lineage/detail/algorithm/class_graph.hpp>
#include <lineage/detail/rtti/same_type.hpp>

#include <algorithm>
#include <string>
#include <vector>

namespace lineage::detail {

/// A hierarchy as one binary sees it.
struct hierarchy_print {
  class_graph graph;
  std::type_info const* classes;  // the type_info of the list of classes; null without RTTI
  char const* names;              // one after another
};

/// A printed name without its punctuation and the suffixes of its numbers:
///   ns::box<const char *, 3U>  ->  ns, box, constchar*, 3
inline auto words_of(char const* name) -> std::vector<std::string> {
  std::vector<std::string> words(1);
  for (; *name != '\0'; ++name) {
    std::string& word = words.back();
    bool const is_number = !word.empty() && word.find_first_not_of("-0123456789") == std::string::npos;
    if (std::char_traits<char>::find(":<>,(){}", 8, *name) != nullptr) {
      if (!word.empty()) words.emplace_back();
    } else if (*name != ' ' && !(*name == '&' && word.empty()) && !(is_number && (*name == 'U' || *name == 'L'))) {
      word += *name;
    }
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

/// Whether two printed names might mean the same class, given that compilers may leave out inline namespaces and
/// default arguments.
inline auto could_name_one_class(char const* a, char const* b) -> bool {
  std::vector<std::string> shorter = words_of(a);
  std::vector<std::string> longer = words_of(b);
  if (longer.size() < shorter.size()) shorter.swap(longer);
  auto next = shorter.begin();
  for (std::string const& word : longer) next += next != shorter.end() && *next == word ? 1 : 0;
  return next == shorter.end();
}

inline auto names_in(hierarchy_print const& print) -> std::vector<char const*> {
  std::vector<char const*> names;
  for (char const* name = print.names; names.size() != static_cast<std::size_t>(print.graph.size);
       name += text_length(name) + 1)
    names.push_back(name);
  return names;
}

/// Whether two hierarchies name the same classes in the same order. Two names that differ count as one class only if
/// neither occurs at another position of the other list.
inline auto are_named_alike(hierarchy_print const& a, hierarchy_print const& b) -> bool {
  std::vector<char const*> const ours = names_in(a);
  std::vector<char const*> const theirs = names_in(b);
  auto const has = [](std::vector<char const*> const& names, char const* wanted) {
    return std::any_of(names.begin(), names.end(), [&](char const* name) { return same_text(name, wanted); });
  };
  return std::equal(ours.begin(), ours.end(), theirs.begin(), [&](char const* our, char const* their) {
    return same_text(our, their) || (could_name_one_class(our, their) && !has(theirs, our) && !has(ours, their));
  });
}

/// Compares two mangled names, allowing for g++ 12, which mangles `nullptr` without the 0 that Clang writes.
inline auto are_mangled_alike(char const* a, char const* b) noexcept -> bool {
  auto const null_at = [](char const* name) {
    return starts_with(name, "LDnE") ? 4 : starts_with(name, "LDn0E") ? 5 : 0;
  };
  while (*a == *b && *a != '\0') {
    bool const both_null = null_at(a) != 0 && null_at(b) != 0;
    a += both_null ? null_at(a) : 1;
    b += both_null ? null_at(b) : 1;
  }
  return *a == *b;
}

inline auto same_hierarchy(hierarchy_print const& a, hierarchy_print const& b) -> bool {
  if (&a == &b) return true;
  int const size = a.graph.size;
  if (size != b.graph.size || !std::equal(a.graph.first, a.graph.first + size + 1, b.graph.first) ||
      !std::equal(a.graph.supers, a.graph.supers + a.graph.first[size], b.graph.supers))
    return false;
  return a.classes != nullptr && b.classes != nullptr ? are_mangled_alike(a.classes->name(), b.classes->name())
                                                      : are_named_alike(a, b);
}

}  // namespace lineage::detail
