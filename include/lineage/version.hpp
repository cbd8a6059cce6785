// The release, for the preprocessor. CMake reads it from here.
#pragma once

/// major * 10000 + minor * 100 + patch
#define LINEAGE_VERSION 10200  // NOLINT(modernize-macro-to-enum)
