// What a shared library with hidden visibility makes for its host.
#pragma once

#include "../support/animals.hpp"

struct devices;
struct device : lineage::tagged<devices> {};
struct printer : virtual device {
  int pages = 7;
};
struct devices : lineage::hierarchy<lineage::c3, lineage::class_<device>, lineage::class_<printer, device>> {};

struct products {
  zoo::animal const* listed;
  zoo::animal const* unlisted;
  device const* tagged;
  void (*fail)();
};

#ifdef _WIN32
extern "C" __declspec(dllexport) products const* make_products();
#else
extern "C" [[gnu::visibility("default")]] products const* make_products();
#endif
