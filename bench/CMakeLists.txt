find_package(benchmark REQUIRED)
find_package(Threads REQUIRED)

add_executable(lineage_bench run/arity.cpp run/casts.cpp run/combination.cpp run/constants.cpp run/core_lineage.cpp
                             run/core_peers.cpp run/evaluator.cpp run/event_filter.cpp run/grouped.cpp run/match.cpp
                             run/match_pairs.cpp run/match_sizes.cpp run/generic_sizes.cpp
                             run/open.cpp run/open_method.cpp run/open_next.cpp run/sites.cpp run/wide.cpp)
target_link_libraries(lineage_bench PRIVATE lineage::lineage benchmark::benchmark_main Threads::Threads)

# The core workload again, through the fallbacks that compilers without the Itanium ABI get.
add_executable(lineage_bench_portable EXCLUDE_FROM_ALL run/core_lineage.cpp run/core_peers.cpp)
target_compile_definitions(lineage_bench_portable PRIVATE LINEAGE_DETAIL_PORTABLE)
target_link_libraries(lineage_bench_portable PRIVATE lineage::lineage benchmark::benchmark_main)

add_executable(lineage_bench_adding EXCLUDE_FROM_ALL run/adding.cpp)
target_link_libraries(lineage_bench_adding PRIVATE lineage::lineage)

add_executable(lineage_bench_full_cache EXCLUDE_FROM_ALL run/full_cache.cpp)
target_link_libraries(lineage_bench_full_cache PRIVATE lineage::lineage)

foreach(level O2 O0)
  add_executable(lineage_bench_fast_cast_${level} EXCLUDE_FROM_ALL run/fast_cast.cpp)
  target_compile_options(lineage_bench_fast_cast_${level} PRIVATE -${level})
  target_link_libraries(lineage_bench_fast_cast_${level} PRIVATE lineage::fast_cast Threads::Threads)
endforeach()

add_executable(lineage_bench_stack EXCLUDE_FROM_ALL run/stack.cpp)
target_link_libraries(lineage_bench_stack PRIVATE lineage::lineage)
