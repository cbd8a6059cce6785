// mistake: instance_of_final_class
// message: which is final
// culprits: duck
#include "../shapes.hpp"

struct wrong;

struct animal : lineage::tagged<wrong> {};
struct duck final : animal {};

struct wrong : lineage::hierarchy<lineage::c3, class_<bystander>, class_<animal>, class_<duck, animal>> {};

lineage::instance<duck> object;
