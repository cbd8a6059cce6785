// This must not compile: pie and pastry disagree about apple and cinnamon. scripts/demo shows the error.
#include <lineage/lineage.hpp>
using lineage::class_;

struct apple;
struct cinnamon;
struct pie;
struct pastry;
struct both;

struct food : lineage::hierarchy<lineage::c3, class_<apple>, class_<cinnamon>, class_<pie, apple, cinnamon>,
                                 class_<pastry, cinnamon, apple>, class_<both, pie, pastry>> {};
