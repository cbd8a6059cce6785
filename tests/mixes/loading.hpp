// Finds a function in the library of a generated program, which stays loaded.
#pragma once

#include <dlfcn.h>

#include <stdexcept>

template <class Function>
Function* loaded(char const* name) {
  void* const library = dlopen("./library.so", RTLD_NOW);
  void* const found = library == nullptr ? nullptr : dlsym(library, name);
  if (found == nullptr) throw std::runtime_error(dlerror());
  return reinterpret_cast<Function*>(found);
}
