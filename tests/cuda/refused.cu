// With any one of these macros, the kernel must not build, and the error must have the macro's name.
#include "shapes.hpp"
// This include must follow shapes.hpp, whose macros it needs.
#include <lineage/open.hpp>

struct animal {
  virtual ~animal() = default;
};
struct cat : animal {};
struct animals : lineage::hierarchy<lineage::c3, lineage::deduced<animal, cat>> {};

struct widget {
  int type;
};
struct widgets : lineage::hierarchy<lineage::c3, lineage::deduced<widget>> {};

template <>
struct lineage::casts<widget> {
  static constexpr int identity(widget const& w) { return w.type; }
  template <class T>
  static constexpr T const* to(widget const& w) {
    return &w;
  }
};

#ifdef cannot_use_rtti
KERNEL in_a_generic(animal const* a, int* out) {
  *out = lineage::generic<animals, int(virtual_<animal const&>)>([](animal const&) { return 1; })(*a);
}
#elif defined(kernel_cannot_use_rtti)
KERNEL in_a_match(animal const* a, bool* out) {
  *out = lineage::try_match(*a)([](cat const&) {});
}
#elif defined(cannot_use_casts_in_a_generic)
KERNEL by_casts(widget const* w, int* out) {
  *out = lineage::generic<widgets, int(virtual_<widget const&>)>([](widget const&) { return 1; })(*w);
}
#elif defined(cannot_use_next_method)
KERNEL erased(shape const* s, int* out) {
  *out = lineage::generic<shapes, int(virtual_<shape const&>)>(
      [](shape const&) { return 1; }, [](lineage::next_method<int()> next, sized<1> const&) { return next(); })(*s);
}
#elif defined(a_lambda_of_the_host)
struct not_literal {
  int value;
  __host__ __device__ not_literal(int given) : value(given) {}
};
constexpr auto of_the_host = lineage::generic<shapes, int(virtual_<shape const&>)>([](shape const&) { return 1; },
                                                                                   [](auto next, sized<1> const& s) {
                                                                                     not_literal const local(s.kind);
                                                                                     return next() + local.value;
                                                                                   });
KERNEL with_next(shape const* s, int* out) { *out = HERE(of_the_host)(*s); }
#elif defined(use_a_lambda_of_the_host)
struct not_literal {
  int value;
  __host__ __device__ not_literal(int given) : value(given) {}
};
constexpr auto of_the_host =
    lineage::generic<shapes, int(virtual_<shape const&>)>(lineage::on<shape>([](auto const& s) {
      not_literal const local(s.kind);
      return local.value;
    }));
KERNEL with_on(shape const* s, int* out) { *out = HERE(of_the_host)(*s); }
#elif defined(a_copy_that_is_not_constexpr)
struct not_literal {
  int value;
  __host__ __device__ not_literal(not_literal const& other) : value(other.value) {}
};
struct holder {
  not_literal held;
};
__host__ __device__ int by_value(std::variant<holder, int> const& given) {
  return lineage::match(given)([](holder copy) { return copy.held.value; }, [](int n) { return n; });
}
KERNEL with_copy(std::variant<holder, int> const* given, int* out) { *out = by_value(*given); }
#elif defined(cannot_use_an_open_generic)
using open = lineage::open_generic<shapes, int(virtual_<shape const&>)>;
KERNEL through_a_lambda(open const* g, shape const* s, int* out) {
  constexpr auto call = [](open const& generic, shape const& given) { return generic(given); };
  *out = call(*g, *s);
}
#endif
