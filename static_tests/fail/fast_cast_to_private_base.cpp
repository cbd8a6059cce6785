// mistake: cast_to_unreachable_base
// message: use static_cast
// culprits: shape circle
// C++17: the sentence is fixed
#include <lineage/fast_cast.hpp>

struct shape {
  virtual ~shape() = default;
};
struct circle : private shape {
  shape* base();
};

shape* circle::base() { return lineage::fast_cast<shape*>(this); }
