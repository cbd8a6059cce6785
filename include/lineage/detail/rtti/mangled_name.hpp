// Tells from a type's mangled name whether another type could have the same name.
//
// No simple search can tell: a digit may start a length or be part of a value, and a letter means one thing in a type
// and another in an identifier. So this follows the grammar. __cxa_demangle would allocate, and its text does not show
// that a function is static.
#pragma once

#include <lineage/detail/compiler/inlining.hpp>
#include <lineage/detail/compiler/text.hpp>
#include <lineage/detail/rtti/name_grammar.hpp>

namespace lineage::detail {

enum class name_scope {
  program,  // only one type of a program has this name
  local,    // it mentions an unnamed namespace, something static, or something declared in a function
  unread    // it is not in the grammar
};

/// Reads by recursive descent, and stops at the first thing that is local or unknown. Each step returns `program` if
/// the reading may go on.
class LINEAGE_DETAIL_PER_BINARY mangled_name {
 public:
  ///   3dog, 3boxIXadL_Z4barkvEEE                                ->  program
  ///   N12_GLOBAL__N_13dogE, Z4mainE3dog, 3boxIXadL_ZL4barkvEEE  ->  local
  LINEAGE_DETAIL_INLINE static inline auto scope_of(char const* name) noexcept -> name_scope {
    if (*name == '*') return name_scope::local;  // GCC's mark for a local name
    name_scope const scope = read('t', name);
    return scope == name_scope::program && *name != '\0' ? name_scope::unread : scope;
  }

 private:
  LINEAGE_DETAIL_COLD static auto read(char part, char const*& at) noexcept -> name_scope {
    if (part == 's') return read_identifier(at);
    if (part == 'l') return name_scope::local;
    char const* parts = take_code(part, at);
    if (parts == nullptr) return name_scope::unread;
    name_scope scope = name_scope::program;
    for (; *parts != ' ' && scope == name_scope::program; ++parts) {
      char const* const start = at;
      if (parts[1] == '*') {
        while (scope == name_scope::program && *at != 'E') scope = *at == '\0' ? name_scope::unread : read(*parts, at);
        if (scope == name_scope::program) ++at;
        ++parts;
      } else if (scope = read(*parts, at); parts[1] == '?') {
        if (scope == name_scope::unread) {
          scope = name_scope::program;
          at = start;
        }
        ++parts;
      }
    }
    return scope;
  }

  /// Reads the code of the rule's first production that fits, and returns that production's parts, or null.
  LINEAGE_DETAIL_COLD static auto take_code(char name, char const*& at) noexcept -> char const* {
    char const* code = "";
    for (name_rule const& rule : name_grammar) code = rule.name == name ? rule.productions : code;
    while (*code != '\0') {
      char const* end = nullptr;
      for (char const* next = at;; ++code) {
        if (*code == '/' || (*code == ':' && end == nullptr)) end = next;
        if (*code == ':') {
          at = end;
          return code + 1;
        }
        if (*code != '/' && !fits(*code, *next++)) break;
      }
      while (*code++ != ' ') {
      }
    }
    return nullptr;
  }

  LINEAGE_DETAIL_INLINE static constexpr auto fits(char code, char letter) noexcept -> bool {
    if (code == '9') return letter >= '0' && letter <= '9';
    if (code == '%') return letter >= 'a' && letter <= 'z';
    return code == '.' ? letter != '\0' : letter == code;
  }

  LINEAGE_DETAIL_COLD static auto read_identifier(char const*& at) noexcept -> name_scope {
    int length = 0;
    while (fits('9', *at) && length < 100'000'000) length = length * 10 + (*at++ - '0');
    if (length == 0) return name_scope::unread;
    // The compilers' names for an unnamed namespace, and for an unnamed class or a closure that has no linkage.
    if (starts_with(at, "_GLOBAL__N") || starts_with(at, "$_") || starts_with(at, "._")) return name_scope::local;
    for (; length != 0 && *at != '\0'; --length) ++at;
    return length == 0 ? name_scope::program : name_scope::unread;
  }
};

}  // namespace lineage::detail
