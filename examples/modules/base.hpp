// What both modules build on. The application defines `world`.
#pragma once

#include <lineage/lineage.hpp>

#include <string>

struct world;

struct thing : lineage::tagged<world> {};
