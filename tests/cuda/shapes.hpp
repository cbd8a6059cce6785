// What the kernels share. Clang compiles them without CUDA's own headers.
#pragma once

#include <boost/mp11/algorithm.hpp>
#include <lineage/lineage.hpp>
#include <lineage/match.hpp>
#include <lineage/variant.hpp>

#ifndef __NVCC__
#define __global__ __attribute__((global))
#define __host__ __attribute__((host))
#define __device__ __attribute__((device))
#endif

#define KERNEL extern "C" __global__ void

using lineage::virtual_;

/// nvcc lets a kernel copy a constant of the host, but not call the host's own object.
#define HERE(generic)              \
  [] {                             \
    constexpr auto copy = generic; \
    return copy;                   \
  }()

/// Twelve classes, whose kinds are `Step` apart.
template <int Step>
struct family {
  struct shape {
    int kind;
  };

  template <int I>
  struct sized : shape {
    float cells[I + 1];
  };

  template <class I>
  using kind = lineage::kind<I::value * Step, sized<I::value>>;
  using cases = boost::mp11::mp_transform<kind, boost::mp11::mp_iota_c<12>>;
};

using shape = family<1>::shape;
using sparse = family<1009>::shape;

template <int I>
using sized = family<1>::sized<I>;

template <>
struct lineage::kinds<shape> {
  static constexpr int of(shape const& s) { return s.kind; }
  using cases = family<1>::cases;
};

template <>
struct lineage::kinds<sparse> {
  static constexpr int of(sparse const& s) { return s.kind; }
  using cases = family<1009>::cases;
};

struct shapes : lineage::hierarchy<lineage::c3, lineage::deduced<lineage::abstract<shape>, family<1>::cases>> {};
struct sparse_shapes
    : lineage::hierarchy<lineage::c3, lineage::deduced<lineage::abstract<sparse>, family<1009>::cases>> {};
