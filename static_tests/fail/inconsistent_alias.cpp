// mistake: inconsistent_hierarchy
// message: inherits orders that contradict
// culprits: both apple cinnamon pie pastry
#include "../shapes.hpp"

struct apple;
struct cinnamon;
struct pie;
struct pastry;
struct both;

using wrong =
    lineage::hierarchy<lineage::c3, class_<bystander>, class_<apple>, class_<cinnamon>, class_<pie, apple, cinnamon>,
                       class_<pastry, cinnamon, apple>, class_<both, pie, pastry>>;
using first_use = lineage::cpl_t<wrong, apple>;
