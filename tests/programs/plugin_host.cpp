// Dispatches on objects from a shared library: linked, or with LOADED_PLUGIN opened by dlopen.
#include <cstdio>

#include "plugin.hpp"

#ifdef LOADED_PLUGIN
#include <dlfcn.h>
#endif

namespace {

products const* load() {
#ifdef LOADED_PLUGIN
  void* const library = dlopen(LOADED_PLUGIN, RTLD_NOW | RTLD_LOCAL);
  return library == nullptr ? nullptr : reinterpret_cast<decltype(&make_products)>(dlsym(library, "make_products"))();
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
  if (made == nullptr) return 2;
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
