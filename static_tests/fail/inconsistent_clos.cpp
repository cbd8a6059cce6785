// mistake: inconsistent_hierarchy
// message: inherits orders that contradict each other
// culprits: both apple cinnamon pie pastry
// never: reorder
#include "../shapes.hpp"

struct apple;
struct cinnamon;
struct pie;
struct pastry;
struct both;

struct wrong
    : lineage::hierarchy<lineage::clos, class_<bystander>, class_<apple>, class_<cinnamon>,
                         class_<pie, apple, cinnamon>, class_<pastry, cinnamon, apple>, class_<both, pie, pastry>> {};

using later = lineage::cpl_t<wrong, pie>;
