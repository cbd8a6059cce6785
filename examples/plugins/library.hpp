// A shared library that is loaded for as long as this object lives.
#pragma once

#include <stdexcept>

#ifdef _WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#endif

class library {
 public:
  library(library const&) = delete;
  library& operator=(library const&) = delete;

  explicit library(char const* path) : handle_(open(path)) {
    if (handle_ == nullptr) throw std::runtime_error(path);
  }

#ifdef _WIN32
  ~library() { FreeLibrary(handle_); }

  static bool is_loaded(char const* path) { return GetModuleHandleA(path) != nullptr; }

  template <class Function>
  Function find(char const* name) const {
    return reinterpret_cast<Function>(reinterpret_cast<void (*)()>(GetProcAddress(handle_, name)));
  }

 private:
  HMODULE handle_;

  static HMODULE open(char const* path) { return LoadLibraryA(path); }
#else
  ~library() { dlclose(handle_); }

  static bool is_loaded(char const* path) {
    void* const handle = dlopen(path, RTLD_NOW | RTLD_NOLOAD);
    return handle != nullptr && dlclose(handle) == 0;
  }

  template <class Function>
  Function find(char const* name) const {
    return reinterpret_cast<Function>(dlsym(handle_, name));
  }

 private:
  void* handle_;

  static void* open(char const* path) { return dlopen(path, RTLD_NOW | RTLD_LOCAL); }
#endif
};
