// The members of a namespace or class.
#pragma once

#include <meta>
#include <vector>

namespace lineage::detail {

consteval auto is_scope(std::meta::info entity) -> bool {
  return is_namespace(entity) || (is_type(entity) && is_class_type(entity) && is_complete_type(entity));
}

/// The members of a scope, in the order of declaration. Reflection cannot tell an inline namespace from any other, so
/// the members of all nested namespaces count too. In the global namespace only the unnamed namespace is entered, or
/// every library would be searched.
consteval auto members_within(std::meta::info scope, std::meta::access_context access) -> std::vector<std::meta::info> {
  std::vector<std::meta::info> out;
  for (std::meta::info const member : members_of(dealias(scope), access)) {
    if (!is_namespace(member)) {
      out.push_back(member);
    } else if (!is_namespace_alias(member) && (dealias(scope) != ^^:: || !has_identifier(member))) {
      out.append_range(members_within(member, access));
    }
  }
  return out;
}

}  // namespace lineage::detail
