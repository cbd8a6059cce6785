// In a generic with a std::nullptr_t method, a null pointer is one more class, with one more key.
#pragma once

#include <lineage/detail/argument/anything.hpp>
#include <lineage/detail/source/key.hpp>

namespace lineage::detail {

/// The hierarchy H, with null_pointer as one more class at the end. The other classes keep their numbers.
template <class H>
struct with_null_class {
  using lineage_description =
      description<typename H::lineage_description::rules,
                  boost::mp11::mp_push_back<typename model<H>::declarations, class_<null_pointer>>, mp_list<>>;
};

/// A domain as the table of such a generic sees it. Null arrives only if `Nullable`.
template <class Domain, bool Nullable>
struct domain_with_null {
  using hierarchy = with_null_class<typename Domain::hierarchy>;

  static constexpr int null_class = model<typename Domain::hierarchy>::size;
  static constexpr unsigned null_key = key_range<Domain>::lowest + key_range<Domain>::span;

  static constexpr auto class_at(int key) -> int {
    return key != int{null_key} ? Domain::keys.class_at[key] : Nullable ? null_class : none;
  }

  static constexpr auto status_of(int cls) -> class_status {
    return cls == null_class ? class_status::concrete : Domain::keys.statuses[cls];
  }

  static constexpr auto keys = key_map<int{null_key} + 1, null_class + 1>::build(&class_at, &status_of);

  static void complain(message& text, void const* object) { Domain::complain(text, object); }
};

template <class Domain>
inline constexpr bool is_nullable = false;

template <class Domain>
inline constexpr bool is_nullable<domain_with_null<Domain, true>> = true;

/// The key under which a table with this domain looks up an argument. Only a null pointer gets the null key.
template <class Domain, class Object>
LINEAGE_DETAIL_INLINE constexpr auto table_key(located<Object> found) noexcept -> unsigned {
  if constexpr (is_nullable<Domain>) {
    return found.object == nullptr ? Domain::null_key : found.key == Domain::null_key ? no_key : found.key;
  } else {
    return found.key;
  }
}

}  // namespace lineage::detail
