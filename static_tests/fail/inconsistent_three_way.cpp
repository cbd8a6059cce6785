// mistake: inconsistent_hierarchy
// message: inherits orders that contradict
// culprits: game rock paper scissors first second third
// never: reorder
#include "../shapes.hpp"

struct game;
struct rock;
struct paper;
struct scissors;
struct first;
struct second;
struct third;

struct wrong : lineage::hierarchy<lineage::clos, class_<bystander>, class_<rock>, class_<paper>, class_<scissors>,
                                  class_<first, rock, bystander, paper>, class_<second, paper, scissors>,
                                  class_<third, scissors, rock>, class_<game, first, second, third>> {};
