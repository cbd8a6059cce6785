// mistake: cast_loses_const
// message: add it to the target
// culprits: circle shape
// C++17: the sentence is fixed
#include <lineage/fast_cast.hpp>

struct shape {
  virtual ~shape() = default;
};
struct circle : shape {};

circle const* as_circle(shape const* given) { return lineage::fast_cast<circle*>(given); }
