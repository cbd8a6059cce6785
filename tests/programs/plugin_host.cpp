// Dispatches on objects from a shared library: linked, or with LOADED_PLUGIN opened by dlopen.
#include <cstdio>

#include "plugin.hpp"

#ifdef LOADED_PLUGIN
#include "../../examples/plugins/library.hpp"
#endif

namespace {

products const* load() {
#ifdef LOADED_PLUGIN
  static library const loaded(LOADED_PLUGIN);
  return loaded.find<decltype(&make_products)>("make_products")();
#else
  return make_products();
#endif
}

bool error_crosses(products const& made) {
  try {
    made.fail();
  } catch (lineage::unknown_class const&) {
    return true;
  }
  return false;
}

}  // namespace

int main() try {
  products const* const made = load();
  constexpr auto pages = lineage::generic<devices, int(lineage::virtual_<device const&>)>(
      [](device const&) { return 0; }, &printer::pages);
  return zoo::digits(*made->listed) == 12345 && zoo::digits(*made->unlisted) == 12345 && pages(*made->tagged) == 7 &&
                 error_crosses(*made)
             ? 0
             : 1;
} catch (std::exception const& error) {
  std::puts(error.what());
  return 3;
}
