// mistake: too_many_classes
// message: more than 4096 classes
// culprits: 4097
#include "../shapes.hpp"

template <int>
struct numbered;

template <int... Is>
auto declare(std::integer_sequence<int, Is...>) -> lineage::hierarchy<lineage::c3, class_<numbered<Is>>...>;

struct wrong : decltype(declare(std::make_integer_sequence<int, 4097>{})){};
