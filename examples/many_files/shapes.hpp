#pragma once

#include "area.hpp"

struct circle : shape {
  int radius = 2;
};

struct square : shape {
  int side = 3;
};

// No file has a method for these two.
struct triangle : shape {};
struct hexagon : shape {};
