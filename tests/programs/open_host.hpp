// What a host with an open generic shares with its plug-ins.
#pragma once

#include "../support/space.hpp"

using meet_type = lineage::open_generic<sky::space, sky::meeting>;

/// Each plug-in exports a function of this type. It adds to the generic, and returns an object of the plug-in's own
/// class.
using start_function = sky::body const* (*)(meet_type&);

#ifdef _WIN32
#define PLUGIN_EXPORT extern "C" __declspec(dllexport)
#else
#define PLUGIN_EXPORT extern "C" [[gnu::visibility("default")]]
#endif
