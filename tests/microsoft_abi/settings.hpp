// Comes first in every file. No compiled libstdc++ is linked, so its templates must be instantiated where they are
// used.
#pragma once

#include <bits/c++config.h>

#undef _GLIBCXX_EXTERN_TEMPLATE
#define _GLIBCXX_EXTERN_TEMPLATE 0
