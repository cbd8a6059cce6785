// mistake: bad_pointer_cast_operand
// message: use std::move
// culprits: unique_ptr shape
// C++17: the sentence is fixed
#include <lineage/fast_cast.hpp>

#include <memory>

struct shape {
  virtual ~shape() = default;
};
struct circle : shape {};

std::unique_ptr<circle> take(std::unique_ptr<shape>& given) { return lineage::fast_pointer_cast<circle>(given); }
