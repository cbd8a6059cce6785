// These kernels are only compiled, and nvcc silently deletes code that cannot run on a device. So each method leaves a
// mark, and scripts/check-cuda looks for every mark in the assembly.
#include "shapes.hpp"

#define MARK(n) mark<n>()

template <int N>
__host__ __device__ int mark() {
#ifdef __CUDA_ARCH__
  asm volatile("// mark %0;" ::"n"(N));
#endif
  return N;
}

using wide = family<1009>;

constexpr auto hashed = lineage::generic<sparse_shapes, int(virtual_<sparse const*>)>(
    [](sparse const&) { return MARK(1); }, [](wide::sized<3> const&) { return MARK(2); },
    [](std::nullptr_t) { return MARK(3); });

KERNEL sparse_kinds(sparse const* s, int* out) { *out = HERE(hashed)(s); }

KERNEL sparse_match(sparse const* s, int* out) {
  *out = lineage::match(s)(lineage::when([](wide::sized<2> const& two) { return two.cells[0] > 0; },
                                         [](wide::sized<2> const&) { return MARK(4); }),
                           lineage::on_each<wide::sized<5>, wide::sized<9>>([](auto const&) { return MARK(5); }),
                           [](sparse const&) { return MARK(6); });
}

struct space;
struct body : lineage::tagged<space> {
  body const* moon;
};
struct rock : body {};
struct ship : body {};
struct drone : ship {};
struct ice : rock {};
struct space : lineage::hierarchy<lineage::c3, lineage::deduced<lineage::abstract<body>, rock, ship, drone, ice>> {};

constexpr auto hit = lineage::generic<space, int(virtual_<body const&>, virtual_<body const&>), lineage::partial>(
                         lineage::symmetric([](ship const&, rock const&) { return MARK(7); }),
                         [](auto next, drone const&, rock const&) { return next() + MARK(8); },
                         lineage::before([](body const&, ice const&) { MARK(9); }),
                         lineage::on_same<ship>([](auto const&, auto const&) { return MARK(10); }))
                         .extend([](auto next, ship const&, rock const&) { return next() * MARK(11); });

KERNEL tagged_pairs(body const* a, body const* b, int* out) {
  *out = HERE(hit).applies_to(*a, *b) ? HERE(hit)(*a, *b) : MARK(12);
}

KERNEL own_instance(body const* b, int* out) {
  lineage::instance<drone> const own{};
  *out = HERE(hit)(own, *b) + MARK(13);
}

constexpr auto depth = lineage::generic<space, int(virtual_<body const&>)>(
    [](body const&) { return MARK(14); },
    lineage::recursive([](auto self, rock const& r) -> int { return self(*r.moon) * self(*r.moon->moon) + MARK(15); }));

KERNEL recursion(body const* b, int* out) { *out = HERE(depth)(*b); }

KERNEL casts(body const* b, int* out) {
  if (lineage::is<space, ship>(*b)) out[0] = MARK(16);
  if (lineage::as<space, rock>(b) != nullptr) out[1] = MARK(17);
  if (lineage::tag_of<space>(*b).name() == "ice") out[2] = MARK(18);
}

KERNEL with_captures(lineage::ref<space, body const> b, int* out) {
  *out = lineage::generic<space, int(virtual_<lineage::ref<space, body const>>)>(
      [out](body const&) { return out[1] + MARK(19); }, [out](ship const&) { return out[2] + MARK(20); })(b);
}

constexpr auto size_of = lineage::generic<space, int(virtual_<lineage::tag<space>>)>(
    lineage::on_type<body>([]<class T>(std::type_identity<T>) { return int{sizeof(T)} + MARK(21); }),
    lineage::on<ice>([](lineage::tag<space>) { return MARK(22); }));

KERNEL tags(lineage::tag<space> tag, int* out) { *out = HERE(size_of)(tag); }

using either = std::variant<rock, ship, drone>;

constexpr auto of_variant = lineage::generic<space, int(virtual_<either const&>)>(
    [](body const&) { return MARK(23); }, [](ship const& s) { return s.moon != nullptr ? MARK(24) : 0; });

KERNEL variants(either const* a, std::variant<int, float> const* b, int* out) {
  out[0] = HERE(of_variant)(*a);
  out[1] =
      lineage::match(*a, *b)([](ship const&, int) { return MARK(25); }, [](auto const&, auto) { return MARK(26); });
}

// Lambdas inside a function for both host and device need not be constexpr.
struct not_literal {
  int value;
  __host__ __device__ not_literal(int given) : value(given) {}
  __host__ __device__ explicit operator bool() const { return value != 0; }
};

__host__ __device__ void with_local_lambdas(body const* a, body const* b, int* out) {
  *out = lineage::generic<space, int(virtual_<body const&>, virtual_<body const&>, int)>(
      [](body const&, body const&, int n) {
        not_literal const local(n);
        return local.value + MARK(29);
      },
      lineage::symmetric([](auto next, ship const&, rock const&, int n) { return next(n + 1) + MARK(30); },
                         lineage::mirror([](auto run, int n) { return run(-n) + MARK(31); })),
      lineage::recursive([](auto self, auto next, drone const& d, drone const&, int n) -> int {
        return n == 0 ? lineage::call_as<body, body>(next) + MARK(32) : self(*d.moon, d, n - 1);
      }))(*a, *b, *out);
}

KERNEL local_lambdas(body const* a, body const* b, int* out) { with_local_lambdas(a, b, out); }

__host__ __device__ void with_local_arms(body const* b, int* out) {
  auto const make = [](int n) {
    not_literal const local(n);
    return local.value;
  };
  out[0] = lineage::match(*b)(
      lineage::when([](rock const& r) { return not_literal(r.moon == nullptr ? MARK(36) : 0); },
                    [](rock const&) { return MARK(37); }),
      [=](ship const&) {
        not_literal const local(make(1));
        return local.value + MARK(33);
      },
      [](auto const&) {
        not_literal const local(2);
        return local.value + MARK(34);
      });
  out[1] = lineage::generic<space, int(virtual_<body const&>)>([](body const&) {
    not_literal const local(3);
    return local.value + MARK(35);
  })(*b);
}

KERNEL local_arms(body const* b, int* out) { with_local_arms(b, out); }

// Three arguments give more combinations of classes than a flat table holds.
constexpr auto triple =
    lineage::generic<shapes, int(virtual_<shape const&>, virtual_<shape const&>, virtual_<shape const&>)>(
        [](shape const&, shape const&, shape const&) { return MARK(27); },
        [](sized<1> const&, shape const&, sized<2> const&) { return MARK(28); });

KERNEL three_arguments(shape const* a, shape const* b, shape const* c, int* out) { *out = HERE(triple)(*a, *b, *c); }
