// mistake: no_source_of_tags
// message: has no source of tags
// culprits: animal
#include "../shapes.hpp"

struct wrong;

struct animal {};

struct wrong : lineage::hierarchy<lineage::c3, class_<bystander>, class_<animal>> {};

auto use(animal& a) { return lineage::tag_of<wrong>(a); }
