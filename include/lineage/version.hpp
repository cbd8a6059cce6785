// The release, for the preprocessor. CMake reads it from here.
#pragma once

/// Is the release of Lineage, as major * 10000 + minor * 100 + patch.
///
///   static_assert(LINEAGE_VERSION >= 10400);
#define LINEAGE_VERSION 10400  // NOLINT(modernize-macro-to-enum)
