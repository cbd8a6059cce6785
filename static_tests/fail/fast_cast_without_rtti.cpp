// mistake: cast_without_rtti
// message: needs RTTI
// culprits: circle shape
// C++17: the sentence is fixed
// flags: -fno-rtti
#include <lineage/fast_cast.hpp>

struct shape {
  virtual ~shape() = default;
};
struct circle : shape {};

circle* as_circle(shape* given) { return lineage::fast_cast<circle*>(given); }
