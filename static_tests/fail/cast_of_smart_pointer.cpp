// mistake: cast_needs_pointer
// message: call get()
// culprits: shared_ptr shape
#include <memory>

#include "../shapes.hpp"

box* as_box(std::shared_ptr<shape> const& given) { return lineage::as<shapes, box>(given); }
