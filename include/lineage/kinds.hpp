// Dispatch on a kind field that a class already has.
#pragma once

namespace lineage {

/// Is a case of `kinds` that gives the class `T` to objects whose kind field holds `Value`. Give `Object` if `T` exists
/// only in the hierarchy: it is the C++ class of those objects.
///
///   using word_case = lineage::kind<-1, word>;
template <auto Value, class T, class Object = T>
struct kind {};

/// Is a case of `kinds` for every value from `First` to `Last`, both included.
///
///   using digit_case = lineage::kind_range<'0', '9', digit>;
template <auto First, auto Last, class T, class Object = T>
struct kind_range {};

/// Is a case of `kinds` for every value that no other case has.
///
///   using other_case = lineage::otherwise<token>;
template <class T, class Object = T>
struct otherwise {};

/// Tells Lineage, when you specialize it, how to read the class of an object from a field. Specialize it for the root
/// class, before its first use. Each case is a `kind`, a `kind_range` or an `otherwise`.
///
///   template <> struct lineage::kinds<token> {
///     static int of(token const& t) { return t.type; }
///     using cases = boost::mp11::mp_list<word_case, digit_case, other_case>;
///   };
template <class Root>
struct kinds {};

}  // namespace lineage
