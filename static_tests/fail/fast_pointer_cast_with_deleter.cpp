// mistake: bad_pointer_cast_operand
// message: with the default deleter
// culprits: unique_ptr shape
// C++17: the sentence is fixed
#include <lineage/fast_cast.hpp>

#include <memory>

struct shape {
  virtual ~shape() = default;
};
struct circle : shape {};

using owner = std::unique_ptr<shape, void (*)(shape*)>;

bool is_circle(owner given) { return lineage::fast_pointer_cast<circle>(std::move(given)).get() != nullptr; }
