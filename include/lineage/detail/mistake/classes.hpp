// Mistakes in the C++ classes that a hierarchy describes, and in their sources of tags.
#pragma once

#include <lineage/detail/mistake/report.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::mistake {

template <class Class>
struct incomplete_class {
  static_assert(
      detail::never<Class>,
      LINEAGE_DETAIL_SAY("lineage: a class is incomplete where its objects are dispatched; include its definition "
                         "first. If it exists only in the hierarchy, declare it abstract, or give its kind an Object.",
                         "The class is %.", Class));
};

template <class Class, class Superclass>
struct not_a_base {
  static_assert(detail::never<Class>,
                LINEAGE_DETAIL_SAY(
                    "lineage: the hierarchy disagrees with the C++ bases: a superclass is not a C++ base of its class; "
                    "derive from it, or drop the superclass. A method can name such a superclass in lineage::on<...>. "
                    "If only a kind tells the class apart, do not derive it, but give that kind an Object.",
                    "Here % does not derive from %.", Class, Superclass));
};

template <class Class, class Superclass>
struct inaccessible_base {
  static_assert(detail::never<Class>,
                LINEAGE_DETAIL_SAY(
                    "lineage: the hierarchy disagrees with the C++ bases: a superclass is an inaccessible base of its "
                    "class; derive from it publicly.",
                    "Here % hides %.", Class, Superclass));
};

template <class Class, class Superclass>
struct ambiguous_base {
  static_assert(
      detail::never<Class>,
      LINEAGE_DETAIL_SAY(
          "lineage: the hierarchy disagrees with the C++ bases: a superclass is a repeated, ambiguous base of "
          "its class; use virtual inheritance. If the base is private, declare the class with a class_<...> that "
          "leaves it out.",
          "Here % contains % more than once.", Class, Superclass));
};

template <class Class, class Base>
struct undeclared_base {
  static_assert(detail::never<Class>,
                LINEAGE_DETAIL_SAY(
                    "lineage: the hierarchy disagrees with the C++ bases: a class derives from another without the "
                    "hierarchy saying so; add the base to its superclasses, ahead of the base's own ancestors.",
                    "Here % derives from %.", Class, Base));
};

template <class Class>
struct no_source_of_tags {
  static_assert(
      detail::never<Class>,
      LINEAGE_DETAIL_SAY(
          "lineage: a class has no source of tags; give it a virtual destructor (with RTTI on), derive it from "
          "lineage::tagged<H>, specialize lineage::kinds or lineage::casts, or pass a lineage::ref.",
          "The class is %.", Class));
};

template <class Base>
struct malformed_casts {
  static_assert(detail::never<Base>,
                LINEAGE_DETAIL_SAY("lineage: a specialization of casts is malformed; it needs a static template "
                                   "to<T>(Base const&) that returns a pointer to T, and, except in a match, a static "
                                   "identity(Base const&) that returns a pointer or an integer.",
                                   "The class is %.", Base));
};

template <class Class>
struct instance_not_tagged {
  static_assert(
      detail::never<Class>,
      LINEAGE_DETAIL_SAY(
          "lineage: instance<T> needs a class with exactly one public lineage::tagged<H> base; add one, or use "
          "virtual inheritance if there are two.",
          "The class is %.", Class));
};

template <class Class>
struct instance_of_final_class {
  static_assert(detail::never<Class>,
                LINEAGE_DETAIL_SAY(
                    "lineage: instance<T> derives from T, which is final; remove final, or dispatch by kinds, RTTI or "
                    "lineage::ref.",
                    "The class is %.", Class));
};

template <class Class>
struct abstract_class_has_no_instances {
  static_assert(
      detail::never<Class>,
      LINEAGE_DETAIL_SAY(
          "lineage: an abstract class has no instances of its own; use a concrete subclass, or declare it with "
          "class_<...>.",
          "The class is %.", Class));
};

template <class Class>
struct instance_too_large {
  static_assert(
      detail::never<Class>,
      LINEAGE_DETAIL_SAY(
          "lineage: a class with a virtual tagged base is larger than 256 KiB; keep its bulk behind a pointer.",
          "The class is %.", Class));
};

template <class Class>
struct alternative_listed_twice {
  static_assert(
      detail::never<Class>,
      LINEAGE_DETAIL_SAY("lineage: a variant has the same alternative twice; wrap one of them in a class of its own.",
                         "The alternative is %.", Class));
};

template <class Argument>
struct unknown_argument_form {
  static_assert(detail::never<Argument>,
                LINEAGE_DETAIL_SAY(
                    "lineage: virtual_<...> does not know this form of argument; use a reference or pointer, include "
                    "<lineage/memory.hpp> or <lineage/variant.hpp>, or specialize argument_traits.",
                    "The form is %.", Argument));
};

template <class Argument>
struct tag_of_other_hierarchy {
  static_assert(
      detail::never<Argument>,
      LINEAGE_DETAIL_SAY(
          "lineage: a tag or ref belongs to another hierarchy; use the same hierarchy for it and for the call.",
          "The argument is %.", Argument));
};

template <class Argument>
struct cast_needs_pointer {
  static_assert(detail::never<Argument>,
                LINEAGE_DETAIL_SAY("lineage: as takes a raw pointer or a ref, and returns a pointer that may be null; "
                                   "pass the object's address, or call get() on a smart pointer.",
                                   "The argument is %.", Argument));
};

template <class Target>
struct target_is_not_a_class {
  static_assert(detail::never<Target>,
                LINEAGE_DETAIL_SAY(
                    "lineage: is and as name a class, and not a pointer or a reference to it; drop the * or the &.",
                    "Here it is %.", Target));
};

template <class Argument>
struct missing_memory_header {
  static_assert(detail::never<Argument>,
                LINEAGE_DETAIL_SAY("lineage: a standard smart pointer is dispatched on without its header; include "
                                   "<lineage/memory.hpp>. For any other pointer, specialize argument_traits.",
                                   "The form is %.", Argument));
};

template <class Argument>
struct missing_variant_header {
  static_assert(detail::never<Argument>,
                LINEAGE_DETAIL_SAY("lineage: a std::variant is dispatched on without its header; include "
                                   "<lineage/variant.hpp>. For any other variant, specialize argument_traits.",
                                   "The form is %.", Argument));
};

template <class Argument>
struct wrapper_is_not_a_form {
  static_assert(detail::never<Argument>,
                LINEAGE_DETAIL_SAY("lineage: dispatch does not look inside std::any or std::optional; pass a pointer "
                                   "to the value, or specialize argument_traits.",
                                   "The form is %.", Argument));
};

}  // namespace lineage::mistake
LINEAGE_DETAIL_QUIET_END
