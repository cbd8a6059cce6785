// mistake: instance_too_large
// message: larger than 256 KiB
// culprits: whale
#include "../shapes.hpp"

struct wrong;

struct animal : lineage::tagged<wrong> {};
struct whale : virtual animal {
  char bulk[300000];
};

struct wrong : lineage::hierarchy<lineage::c3, class_<bystander>, class_<animal>, class_<whale, animal>> {};

lineage::instance<whale> object;
