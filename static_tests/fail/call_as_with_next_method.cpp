// mistake: bad_call_as
// message: needs an auto next
// culprits: next_method shape
#include "../shapes.hpp"

int separate(lineage::next_method<int()> next, circle& /*c*/) { return lineage::call_as<shape>(next); }
