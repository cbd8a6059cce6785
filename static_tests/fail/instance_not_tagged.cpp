// mistake: instance_not_tagged
// message: exactly one public lineage::tagged
// culprits: stranger
#include "../shapes.hpp"

struct stranger {};

lineage::instance<stranger> object;
