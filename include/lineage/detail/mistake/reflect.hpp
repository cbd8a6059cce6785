// Mistakes in what classes_in and methods_in are given, or find.
#pragma once

#include <lineage/detail/mistake/report.hpp>

#include <meta>

namespace lineage::mistake {

/// Names a namespace or function.
template <std::meta::info Entity>
struct entity;

/// Names a function's name.
template <auto Text>
struct name;

}  // namespace lineage::mistake

#if LINEAGE_DETAIL_COMPUTED_MESSAGES
namespace lineage::detail {

template <std::meta::info Entity>
struct wording<mistake::entity<Entity>> {
  static constexpr char const* text = std::define_static_string(display_string_of(Entity));
  static constexpr void write(sentence& out) { out.words.append(text); }
};

template <auto Text>
struct wording<mistake::name<Text>> {
  static constexpr void write(sentence& out) { out.words.append(Text.letters); }
};

}  // namespace lineage::detail
#endif

namespace lineage::mistake {

template <class Scope>
struct bad_scope {
  static_assert(detail::never<Scope>,
                LINEAGE_DETAIL_SAY("lineage: classes_in and methods_in look in a namespace or a complete class; give "
                                   "one of those after ^^.",
                                   "Here it is %.", Scope));
};

template <class... Roots>
struct bad_roots {
  static_assert(detail::never<Roots...>,
                LINEAGE_DETAIL_SAY("lineage: classes_in needs one root or more, each a complete class or an "
                                   "abstract<T> without superclasses; give those after the namespace.",
                                   "Here it has (%).", detail::mp_list<Roots...>));
};

template <class Scope, class Name>
struct no_function_named {
  static_assert(detail::never<Scope>,
                LINEAGE_DETAIL_SAY("lineage: methods_in finds no function of that name that the caller may access; "
                                   "correct the name, or declare the functions before this point.",
                                   "In % it looked for %.", Scope, Name));
};

template <class Function>
struct function_is_template {
  static_assert(detail::never<Function>,
                LINEAGE_DETAIL_SAY("lineage: methods_in finds a template, whose parameters cannot be read; give it "
                                   "another name, and call it from a lambda in lineage::on<...>.",
                                   "It is %.", Function));
};

template <class Function, class Why>
struct function_does_not_fit {
  static_assert(detail::never<Function>,
                LINEAGE_DETAIL_SAY("lineage: methods_in finds a function that does not fit the signature; correct its "
                                   "parameters and result, or give it another name.",
                                   "It is %, and the fault is %.", Function, Why));
};

/// The `Why` of function_does_not_fit for a function that is deleted or variadic.
struct deleted_or_variadic;

}  // namespace lineage::mistake
