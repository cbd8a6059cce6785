// `import lineage;` gives the public names of every header but hana.hpp and reflect.hpp. They stay in the global
// module, so a program may mix this module with the headers.
module;

#include <lineage/fast_cast.hpp>
#include <lineage/grouped.hpp>
#include <lineage/inspect.hpp>
#include <lineage/lineage.hpp>
#include <lineage/match.hpp>
#include <lineage/memory.hpp>
#include <lineage/open.hpp>
#include <lineage/variant.hpp>

export module lineage;

// `kinds` lists its cases in this.
export namespace boost::mp11 {
using boost::mp11::mp_list;
}

// GCC looks these up in the importer when a template uses `typeid` or `<=>`.
export namespace std {
using std::strong_ordering;
using std::type_info;
}  // namespace std

export namespace lineage {

using lineage::fast_cast;
using lineage::fast_pointer_cast;

using lineage::match;
using lineage::try_match;
using lineage::when;

using lineage::abstract;
using lineage::c3;
using lineage::class_;
using lineage::classes_t;
using lineage::clos;
using lineage::cpl_t;
using lineage::deduced;
using lineage::direct_supers_t;
using lineage::hierarchy;
using lineage::is_consistent_v;
using lineage::is_subclass_v;
using lineage::mixin;
using lineage::objectclass;
using lineage::subclasses_t;

using lineage::anything;
using lineage::generic;
using lineage::methods;
using lineage::virtual_;

using lineage::call_as;
using lineage::next_method;

using lineage::after;
using lineage::around;
using lineage::at_priority;
using lineage::before;
using lineage::mirror;
using lineage::on;
using lineage::on_each;
using lineage::on_same;
using lineage::on_type;
using lineage::recursive;
using lineage::symmetric;

using lineage::allow_dead_methods;
using lineage::left_to_right;
using lineage::on_error;
using lineage::partial;
using lineage::right_to_left;
using lineage::strict;

using lineage::casts;
using lineage::forget_types;
using lineage::instance;
using lineage::kind;
using lineage::kind_range;
using lineage::kinds;
using lineage::otherwise;
using lineage::tagged;

using lineage::as;
using lineage::class_name;
using lineage::is;
using lineage::ref;
using lineage::tag;
using lineage::tag_of;
using lineage::tag_v;

using lineage::argument_traits;

using lineage::dispatch_error;
using lineage::no_applicable_method;
using lineage::no_next_method;
using lineage::unknown_class;

using lineage::extension;
using lineage::open_generic;

using lineage::call_grouped;

using lineage::explain;
using lineage::gaps_of;
using lineage::precedence_of;
using lineage::table_of;
using lineage::to_dot;

namespace combine {
using lineage::combine::all;
using lineage::combine::any;
using lineage::combine::each;
using lineage::combine::fold;
using lineage::combine::most_specific_last;
}  // namespace combine

}  // namespace lineage
