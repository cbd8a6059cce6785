// mistake: cast_of_incomplete_class
// message: include its definition
// culprits: circle
// C++17: the sentence is fixed
#include <lineage/fast_cast.hpp>

#include <memory>

struct shape {
  virtual ~shape() = default;
};
struct circle;

void take(std::unique_ptr<shape> given) { auto const taken = lineage::fast_pointer_cast<circle>(std::move(given)); }
