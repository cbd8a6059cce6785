// Classes with a kind field, for the programs that describe it wrongly.
#pragma once

#include "shapes.hpp"

struct token {
  int type;
};
struct word : token {};
struct digit : token {};
