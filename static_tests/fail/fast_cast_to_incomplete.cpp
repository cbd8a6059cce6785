// mistake: cast_of_incomplete_class
// message: include its definition
// culprits: circle
// C++17: the sentence is fixed
#include <lineage/fast_cast.hpp>

struct shape {
  virtual ~shape() = default;
};
struct circle;

circle* as_circle(shape* given) { return lineage::fast_cast<circle*>(given); }
