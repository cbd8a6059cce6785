// mistake: cast_target_cannot_delete
// message: public virtual destructor
// culprits: circle
// C++17: the sentence is fixed
#include <lineage/fast_cast.hpp>

#include <memory>

struct shape {
  virtual ~shape() = default;
};
struct circle {
  int radius;
};

std::unique_ptr<circle> take(std::unique_ptr<shape> given) {
  return lineage::fast_pointer_cast<circle>(std::move(given));
}
