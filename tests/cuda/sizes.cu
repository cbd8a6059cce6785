// Each kernel by_lineage_X has a twin by_hand_X that makes the same checks. scripts/check-cuda compares their sizes.
#include "shapes.hpp"

#define EACH(f) f(0) f(1) f(2) f(3) f(4) f(5) f(6) f(7) f(8) f(9) f(10) f(11)

[[noreturn]] __device__ inline void trap() {
  asm volatile("trap;");
  __builtin_unreachable();
}

template <int I>
constexpr float area(sized<I> const& s) {
  return s.cells[I] * (I + 2) + s.cells[I / 2];
}

template <int I, int J>
constexpr float overlap(sized<I> const& a, sized<J> const& b) {
  return a.cells[I] * b.cells[J] + (I * 12 + J);
}

#define METHOD(n) , [](sized<n> const& s) { return area(s); }
#define CASE(n) \
  case n:       \
    return area(static_cast<sized<n> const&>(s));
#define WITHOUT_FIRST(first, ...) __VA_ARGS__
#define LIST(...) WITHOUT_FIRST(__VA_ARGS__)

constexpr auto area_of = lineage::generic<shapes, float(virtual_<shape const&>)>(LIST(0 EACH(METHOD)));

__device__ inline float area_by_hand(shape const& s) {
  switch (s.kind) { EACH(CASE) }
  trap();
}

KERNEL by_lineage_one(shape const* s, float* out) { *out = HERE(area_of)(*s); }
KERNEL by_hand_one(shape const* s, float* out) { *out = area_by_hand(*s); }

KERNEL by_lineage_match(shape const* s, float* out) { *out = lineage::match(*s)(LIST(0 EACH(METHOD))); }
KERNEL by_hand_match(shape const* s, float* out) { *out = area_by_hand(*s); }

constexpr auto few =
    lineage::generic<shapes, float(virtual_<shape const&>)>([](shape const&) { return 1.F; } METHOD(3) METHOD(7));

__device__ inline float few_by_hand(shape const& s) {
  if (static_cast<unsigned>(s.kind) >= 12) trap();
  switch (s.kind) { CASE(3) CASE(7) }
  return 1.F;
}

KERNEL by_lineage_few(shape const* s, float* out) { *out = HERE(few)(*s); }
KERNEL by_hand_few(shape const* s, float* out) { *out = few_by_hand(*s); }

constexpr auto overlap_of = lineage::generic<shapes, float(virtual_<shape const&>, virtual_<shape const&>)>(
    lineage::on<shape, shape>([](auto const& a, auto const& b) { return overlap(a, b); }));

#define INNER(n) \
  case n:        \
    return overlap(a, static_cast<sized<n> const&>(b));
#define OUTER(n) \
  case n:        \
    return second_by_hand(static_cast<sized<n> const&>(a), b);

template <int I>
__device__ __attribute__((always_inline)) inline float second_by_hand(sized<I> const& a, shape const& b) {
  switch (b.kind) { EACH(INNER) }
  trap();
}

__device__ inline float overlap_by_hand(shape const& a, shape const& b) {
  switch (a.kind) { EACH(OUTER) }
  trap();
}

KERNEL by_lineage_pairs(shape const* a, shape const* b, float* out) { *out = HERE(overlap_of)(*a, *b); }
KERNEL by_hand_pairs(shape const* a, shape const* b, float* out) { *out = overlap_by_hand(*a, *b); }
