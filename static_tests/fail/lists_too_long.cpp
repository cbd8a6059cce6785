// mistake: lists_too_long
// message: more than 120000 entries
// culprits: step
#include "../shapes.hpp"

template <int>
struct step;

template <int... Is>
auto declare(std::integer_sequence<int, Is...>)
    -> lineage::hierarchy<lineage::c3, class_<step<0>>, class_<step<1>, step<0>>,
                          class_<step<Is + 2>, step<Is + 1>, step<Is>>...>;

struct wrong : decltype(declare(std::make_integer_sequence<int, 600>{})){};
