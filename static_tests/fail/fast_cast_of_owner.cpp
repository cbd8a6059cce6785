// mistake: bad_cast_operand
// message: use get() or fast_pointer_cast
// culprits: circle unique_ptr
// C++17: the sentence is fixed
#include <lineage/fast_cast.hpp>

#include <memory>

struct shape {
  virtual ~shape() = default;
};
struct circle : shape {};

circle* as_circle(std::unique_ptr<shape>& given) { return lineage::fast_cast<circle*>(given); }
