find_package(benchmark REQUIRED)

add_executable(lineage_bench run/arity.cpp run/casts.cpp run/combination.cpp run/core_lineage.cpp run/core_peers.cpp
                             run/evaluator.cpp run/event_filter.cpp run/grouped.cpp run/sites.cpp run/wide.cpp)
target_link_libraries(lineage_bench PRIVATE lineage::lineage benchmark::benchmark_main)
