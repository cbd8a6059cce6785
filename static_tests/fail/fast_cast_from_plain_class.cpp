// mistake: cast_from_plain_class
// message: give the class a virtual destructor
// culprits: shape
// C++17: the sentence is fixed
#include <lineage/fast_cast.hpp>

struct shape {
  int corners;
};
struct circle : shape {};

circle& as_circle(shape& given) { return lineage::fast_cast<circle&>(given); }
