// Finds the virtual bases that an instance<T> must initialize on T's behalf.
#pragma once

#include <lineage/detail/source/tag_setter.hpp>

namespace lineage::detail {

LINEAGE_DETAIL_QUIET_BEGIN
template <class T, class Base>
struct with_virtual_base : T, virtual Base {};
LINEAGE_DETAIL_QUIET_END

/// Whether Base is a virtual base of T. The test derives from T and virtually from Base, which makes Base ambiguous
/// unless it was a virtual base already.
template <class Base, class T>
concept virtual_base_of =
    !std::is_same_v<Base, T> && derives<T, Base> && !casts_down<Base, T> && derives<with_virtual_base<T, Base>, Base>;

#ifdef __NVCC__
template <class T>
struct with_vtable : T {
  virtual void lineage_entry();
};

/// A virtual base makes a copy nontrivial, needs a vtable pointer, and cannot be constructed at compile time.
template <class T>
concept surely_has_no_virtual_base =
    std::is_trivially_copy_constructible_v<T> || (!std::is_polymorphic_v<T> && sizeof(with_vtable<T>) > sizeof(T)) ||
    requires { typename int_<(static_cast<void>(T()), 0)>; };
#endif

// Tags for the private constructors of instance.

struct construction_step {};

template <class... VirtualBases>
struct building : construction_step {};

template <class... VirtualBases>
struct adopting : construction_step {};

/// Whether the arguments are for the instance's forwarding constructor, and not for its copy or private ones.
template <class Instance, class... Args>
concept to_be_forwarded = !(derives<std::remove_cvref_t<Args>, construction_step> || ...) &&
                          !(sizeof...(Args) == 1 && (std::is_same_v<std::remove_cvref_t<Args>, Instance> && ...));

template <class T, class... Ancestors>
auto virtual_bases_among(mp_list<Ancestors...>*)
    -> mp_append<building<>, keep_if<virtual_base_of<Ancestors, T>, Ancestors>...>;

/// The listed virtual bases that an instance must take over from a complete T.
template <class T, class... Args>
struct bases_to_adopt : std::type_identity<building<>> {};

template <class T, class First, class... Args>
  requires is_void<instance_tag_mistake<T>> && std::is_move_constructible_v<T>
struct bases_to_adopt<T, First, Args...> {
  using type = decltype(detail::virtual_bases_among<T>(static_cast<precedence_types<hierarchy_of<T>, T>*>(nullptr)));
};

}  // namespace lineage::detail
