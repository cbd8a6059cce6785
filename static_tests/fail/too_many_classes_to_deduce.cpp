// mistake: too_many_classes_to_deduce
// message: more than 1024 classes
// culprits: 1025
#include "../shapes.hpp"

template <int>
struct numbered {};

template <int... Is>
auto declare(std::integer_sequence<int, Is...>) -> lineage::hierarchy<lineage::c3, lineage::deduced<numbered<Is>...>>;

struct wrong : decltype(declare(std::make_integer_sequence<int, 1025>{})){};
