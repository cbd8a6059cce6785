// mistake: inconsistent_hierarchy
// message: inherits orders that contradict
// culprits: both apple cinnamon pie pastry
// never: reorder
#include "../shapes.hpp"

struct apple;
struct cinnamon;
struct pie;
struct pastry;
struct both;
struct bystander_tart;

struct wrong : lineage::hierarchy<lineage::c3, class_<bystander>, class_<apple>, class_<cinnamon>,
                                  class_<pie, apple, cinnamon>, class_<pastry, cinnamon, apple>,
                                  class_<bystander_tart, pie>, class_<both, bystander_tart, pastry>> {};
