// Open generics: the core workload with every method added at run time.
#include <lineage/open.hpp>

#include "core.hpp"

namespace bench {
namespace {

template <class F>
constinit lineage::open_generic<classes<F>, int(by_root<F>, by_root<F>), lineage::partial> open_meet{};

template <class F, class... Methods>
std::array<lineage::extension, sizeof...(Methods)> add_each(boost::mp11::mp_list<Methods...> /*methods*/) {
  return {open_meet<F>.add(Methods{})...};
}

template <class F>
bool add_open(std::string const& name) {
  static auto const extensions = add_each<F>(boost::mp11::mp_rename<core_methods<F>, boost::mp11::mp_list>{});
  return add<leaves<F>, 2>(name, [](auto const& call) { return open_meet<F>(*call[0], *call[1]); });
}

[[maybe_unused]] bool const added =
    add_open<with_rtti>("core/open, RTTI") && add_open<with_virtual_bases>("core/open, RTTI, virtual bases");

}  // namespace
}  // namespace bench
