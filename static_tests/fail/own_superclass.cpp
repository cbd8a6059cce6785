// mistake: inherits_from_itself
// message: a class inherits from itself
// culprits: snake
#include "../shapes.hpp"

struct snake;

struct wrong : lineage::hierarchy<lineage::c3, class_<bystander>, class_<snake, bystander, snake>> {};
