// mistake: tail_takes_dispatched
// message: would take a dispatched argument
// culprits: lazy
#include "../shapes.hpp"

struct lazy {
  int operator()(shape&, auto&&...) const { return 0; }
};

constexpr auto g = lineage::generic<shapes, two_shapes>(lazy{});
