// mistake: wrong_return_type
// message: or a view such as string_view
// culprits: shape
#include <string>

#include "../shapes.hpp"

constexpr auto g =
    lineage::generic<shapes, std::string_view(virtual_<shape&>)>([](shape&) { return std::string("x"); });
