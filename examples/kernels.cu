// One source for the host and for a GPU. A column's run-time type id chooses a kernel, and a kernel shades objects
// through a packed pointer. As C++, or without a GPU, the same work runs in loops.
//
//   nvcc -std=c++20 --expt-relaxed-constexpr -Iinclude examples/kernels.cu
#include <cstdint>
#include <cstdio>
#include <lineage/lineage.hpp>
#include <new>
using lineage::abstract, lineage::class_, lineage::virtual_;

#ifdef __CUDACC__
template <class Work>
__global__ void each_thread(Work work) {
  work(static_cast<int>(threadIdx.x));
}

bool has_gpu() {
  int count = 0;
  return cudaGetDeviceCount(&count) == cudaSuccess && count != 0;
}
#else
#define __host__    // NOLINT(bugprone-reserved-identifier)
#define __device__  // NOLINT(bugprone-reserved-identifier)
#endif

/// Calls `work` with each number below `count`.
template <class Work>
void launch(int count, Work work) {
#ifdef __CUDACC__
  if (has_gpu()) {
    each_thread<<<1, count>>>(work);
    cudaDeviceSynchronize();
    return;
  }
#endif
  for (int i = 0; i != count; ++i) work(i);
}

/// Memory that both sides can reach.
void* shared_memory(std::size_t size) {
#ifdef __CUDACC__
  if (void* memory = nullptr; has_gpu() && cudaMallocManaged(&memory, size) == cudaSuccess) return memory;
#endif
  alignas(16) static char room[1024];
  return size <= sizeof room ? room : nullptr;
}

// A data frame knows the type of a column only at run time.

struct number;
struct numbers : lineage::hierarchy<lineage::c3, abstract<number>, class_<int, number>, class_<float, number>> {};

template <class T>
struct doubling {
  T* cells;
  __host__ __device__ void operator()(int i) const { cells[i] *= 2; }
};

constexpr auto double_column = lineage::generic<numbers, void(virtual_<lineage::tag<numbers>>, void*, int)>(
    lineage::on_type<number>([]<class T>(std::type_identity<T>, void* cells, int count) {
      launch(count, doubling<T>{static_cast<T*>(cells)});
    }));

// A renderer keeps the class of a material in the top bits of its address, since a vtable cannot cross to the device.

struct material {
  float albedo;
};
struct matte : material {};
struct metal : material {
  float polish;
};
struct materials : lineage::hierarchy<lineage::c3, lineage::deduced<abstract<material>, matte, metal>> {};

struct material_pointer {
  std::uint64_t bits;
};

template <class T>
material_pointer pack(T const* object) {
  return {reinterpret_cast<std::uintptr_t>(object) | std::uint64_t{lineage::tag_v<materials, T>.index()} << 56};
}

template <>
struct lineage::argument_traits<material_pointer> {
  using hierarchy_type = materials;
  using object_type = material const;

  __host__ __device__ static std::size_t class_index(material_pointer p) {
    return static_cast<std::size_t>(p.bits >> 56);
  }
  __host__ __device__ static void const* exact_address(material_pointer p) {
    return reinterpret_cast<void const*>(p.bits << 8 >> 8);
  }
  // Each of these classes starts with its base.
  __host__ __device__ static material const* address(material_pointer p) {
    return static_cast<material const*>(exact_address(p));
  }
};

// Lambdas in such a function are compiled for both sides.
__host__ __device__ float shade(material_pointer hit, float intensity) {
  constexpr auto shader = lineage::generic<materials, float(virtual_<material_pointer>, float)>(
      [](material const& m, float light) { return m.albedo * light; },
      [](auto next, metal const& m, float light) { return next() + m.polish * light * light; });
  return shader(hit, intensity);
}

struct scene {
  int counts[2] = {3, 4};
  float weights[2] = {0.25F, 1.5F};
  matte chalk{{0.5F}};
  metal steel{{0.25F}, 1};
  material_pointer hits[2] = {pack(&chalk), pack(&steel)};
  float pixels[2] = {};
};

struct shading {
  scene* world;
  __host__ __device__ void operator()(int i) const { world->pixels[i] = shade(world->hits[i], 2); }
};

int main() {
  auto* const world = new (shared_memory(sizeof(scene))) scene;

  double_column(lineage::tag_v<numbers, int>, world->counts, 2);
  double_column(lineage::tag_v<numbers, float>, world->weights, 2);
  std::printf("counts %d %d, weights %g %g\n", world->counts[0], world->counts[1], double{world->weights[0]},
              double{world->weights[1]});

  launch(2, shading{world});
  std::printf("pixels %g %g\n", double{world->pixels[0]}, double{world->pixels[1]});
}
