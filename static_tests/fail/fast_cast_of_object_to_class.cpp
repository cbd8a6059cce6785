// mistake: bad_cast_target
// message: fast_cast<T*>(pointer)
// culprits: circle
// C++17: the sentence is fixed
#include <lineage/fast_cast.hpp>

struct shape {
  virtual ~shape() = default;
};
struct circle : shape {};

circle& as_circle(shape& given) { return lineage::fast_cast<circle>(given); }
