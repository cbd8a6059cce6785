// mistake: bad_pointer_cast_target
// message: takes the class itself
// culprits: circle
// C++17: the sentence is fixed
#include <lineage/fast_cast.hpp>

#include <memory>

struct shape {
  virtual ~shape() = default;
};
struct circle : shape {};

std::shared_ptr<circle> share(std::shared_ptr<shape> const& given) {
  return lineage::fast_pointer_cast<circle*>(given);
}
