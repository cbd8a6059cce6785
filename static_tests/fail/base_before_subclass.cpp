// mistake: base_before_subclass
// message: a base is listed before its own subclass
// culprits: salad fruit apple
#include "../shapes.hpp"

struct fruit;
struct apple;
struct salad;

struct wrong : lineage::hierarchy<lineage::clos, class_<bystander>, class_<fruit>, class_<apple, fruit>,
                                  class_<salad, fruit, apple>> {};
