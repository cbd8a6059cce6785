// mistake: superclasses_out_of_order
// message: reorder its superclasses
// culprits: tart apple cinnamon pie
#include "../shapes.hpp"

struct apple;
struct cinnamon;
struct pie;
struct tart;

struct wrong : lineage::hierarchy<lineage::c3, class_<bystander>, class_<apple>, class_<cinnamon>,
                                  class_<pie, apple, cinnamon>, class_<tart, pie, cinnamon, apple>> {};
