// The core workload with Boost.OpenMethod, where Boost has it: through virtual_ptr, by reference, and with virtual
// bases.
#if __has_include(<boost/openmethod.hpp>)
#include <boost/openmethod.hpp>
#include <boost/openmethod/initialize.hpp>

#include "core.hpp"

namespace bench {
namespace {

namespace peer = boost::openmethod;

template <class T>
using by_pointer = peer::virtual_ptr<T const>;

template <class T>
using by_reference = T const&;

template <class F, template <class> class Form>
struct name_of_method;

template <class F, template <class> class Form,
          class Parameter =
              std::conditional_t<std::is_reference_v<Form<root<F>>>, peer::virtual_<root<F> const&>, Form<root<F>>>>
using meeting = peer::method<name_of_method<F, Form>, int(Parameter, Parameter)>;

template <class T>
T const& object_in(T const& object) {
  return object;
}

template <class T>
T const& object_in(by_pointer<T> pointer) {
  return *pointer;
}

template <template <class> class Form, class Method, class Call = decltype(&Method::operator())>
struct overrider;

template <template <class> class Form, class Method, class First, class Second>
struct overrider<Form, Method, int (Method::*)(First const&, Second const&) const> {
  static int run(Form<First> a, Form<Second> b) { return Method{}(object_in(a), object_in(b)); }
};

template <class F, template <class> class Form, class Methods = core_methods<F>>
struct overriders;

template <class F, template <class> class Form, class... Methods>
struct overriders<F, Form, boost::mp11::mp_list<Methods...>> {
  typename meeting<F, Form>::template override<&overrider<Form, Methods>::run...> all;
};

template <class F>
using registered_classes = boost::mp11::mp_rename<lineage::classes_t<classes<F>>, peer::use_classes>;

registered_classes<with_rtti> plain_classes;
registered_classes<with_virtual_bases> virtual_classes;
overriders<with_rtti, by_pointer> pointer_methods;
overriders<with_rtti, by_reference> reference_methods;
overriders<with_virtual_bases, by_pointer> virtual_pointer_methods;
overriders<with_virtual_bases, by_reference> virtual_methods;

/// A virtual_ptr finds its class when it is made, which is not timed.
template <class F, class Handle = root<F> const*>
struct registered_leaves : leaves<F> {
  using handle = Handle;

  registered_leaves() { [[maybe_unused]] static bool const once = (peer::initialize(), true); }
  Handle make(std::size_t n) { return leaves<F>::make(n); }
};

template <class F>
bool add_both(std::string const& suffix) {
  return add<registered_leaves<F, by_pointer<root<F>>>, 2>(
             "core/OpenMethod, virtual_ptr" + suffix,
             [](auto const& call) { return meeting<F, by_pointer>::fn(call[0], call[1]); }) &&
         add<registered_leaves<F>, 2>("core/OpenMethod, references" + suffix, [](auto const& call) {
           return meeting<F, by_reference>::fn(*call[0], *call[1]);
         });
}

[[maybe_unused]] bool const added = add_both<with_rtti>("") && add_both<with_virtual_bases>(", virtual bases");

}  // namespace
}  // namespace bench
#endif
