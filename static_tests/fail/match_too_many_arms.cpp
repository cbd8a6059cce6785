// mistake: too_many_arms
// message: more than 256 arms
// culprits: 257
#include "../nodes.hpp"

template <int N>
struct numbered : node {};

template <int... Ns>
bool f(node& n, std::integer_sequence<int, Ns...>) {
  return try_match(n)(lineage::on_each<numbered<Ns>...>([](auto&) {}));
}

bool g(node& n) { return f(n, std::make_integer_sequence<int, 257>()); }
