// mistake: wrong_next_arguments
// message: one for each non-dispatched parameter
// culprits: next_method int
#include "../shapes.hpp"

int separate(lineage::next_method<int(int)> next, circle& c, int n) { return next(c, n); }
