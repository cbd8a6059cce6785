// Generics of extended lambdas are made on the host, and passed to kernels. The program prints the size that the host
// gives each, which must be the size of that kernel's parameter. With DEVICE_ONLY, it must be refused.
#include <cstdio>

#include "shapes.hpp"

template <int Number, class Generic>
__global__ void passed(Generic g, shape const* s, int* out) {
  *out = g(*s);
}

template <int Number, class Generic>
void pass(Generic const& g, bool launches) {
  sized<1> const one{{1}, {}};
  std::printf("%d %zu %d\n", Number, sizeof g, g(one));
  if (launches) passed<Number><<<1, 1>>>(g, nullptr, nullptr);
}

template <class... Methods>
auto generic_of(Methods... methods) {
  return lineage::generic<shapes, int(virtual_<shape const&>)>(methods...);
}

int main(int count, char** /*arguments*/) {
  auto plain = [] __host__ __device__(shape const&) { return 0; };
  auto silent = [] __host__ __device__(shape const&) {};
  auto captures = [count] __host__ __device__(sized<1> const&) { return count; };
  bool const launches = count < 0;
  pass<1>(generic_of(plain, captures), launches);
  pass<2>(generic_of(lineage::before(silent), lineage::on<shape>(plain), captures), launches);
  pass<3>(generic_of(lineage::methods(plain)).extend(captures), launches);
  pass<4>(generic_of(lineage::on_each<shape, sized<2>>(plain), captures), launches);
#ifdef DEVICE_ONLY
  generic_of(plain, DEVICE_ONLY([] __device__(sized<1> const&) { return 1; }));
#endif
}
