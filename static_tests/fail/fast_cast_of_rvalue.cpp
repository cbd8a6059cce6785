// mistake: bad_cast_operand
// message: an lvalue reference from an lvalue
// culprits: circle shape
// C++17: the sentence is fixed
#include <lineage/fast_cast.hpp>

struct shape {
  virtual ~shape() = default;
};
struct circle : shape {};

circle const& as_circle(shape& given) { return lineage::fast_cast<circle const&>(static_cast<shape&&>(given)); }
