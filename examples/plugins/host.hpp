// What the host tells its plug-ins.
#pragma once

#include <lineage/open.hpp>

#include <memory>
#include <string>

#ifdef _WIN32
#define PLUGIN_EXPORT extern "C" __declspec(dllexport)
#else
#define PLUGIN_EXPORT extern "C" [[gnu::visibility("default")]]
#endif

struct body {
  virtual ~body() = default;
};

struct ship : body {};

struct space : lineage::hierarchy<lineage::c3, lineage::deduced<lineage::abstract<body>, ship>> {};

using collision = std::string(lineage::virtual_<body&>, lineage::virtual_<body&>);
using collider = lineage::open_generic<space, collision>;

/// What a plug-in brings. It must be destroyed before the plug-in is unloaded.
struct contribution {
  lineage::extension methods;
  std::unique_ptr<body> sample;
};

/// Each plug-in exports one, called `install`.
using installer = void(collider&, contribution&);
