// mistake: order_of_bases_unknown
// message: does not reveal their order
// culprits: badge sign circle box label
#include "../shapes.hpp"

struct label {};
struct badge : circle, label {};
struct sign : label, box {};
struct wrong : lineage::hierarchy<lineage::c3, lineage::deduced<shape, badge, bystander, circle, box, label, sign>> {};
