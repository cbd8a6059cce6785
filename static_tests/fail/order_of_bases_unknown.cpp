// mistake: order_of_bases_unknown
// message: does not reveal their order
// culprits: badge circle label
#include "../shapes.hpp"

struct label {};
struct badge : circle, label {};
struct wrong : lineage::hierarchy<lineage::c3, lineage::deduced<shape, circle, label, badge>> {};
