cmake_minimum_required(VERSION 3.21)
project(lineage VERSION 1.0.0 DESCRIPTION "Multimethods for C++20, resolved at compile time" LANGUAGES CXX)

include(GNUInstallDirs)
include(cmake/lineage-boost.cmake)

lineage_find_boost(boost_target)
if(NOT boost_target)
  message(FATAL_ERROR "${lineage_missing_boost}")
endif()

add_library(lineage INTERFACE)
add_library(lineage::lineage ALIAS lineage)
target_compile_features(lineage INTERFACE cxx_std_20)
target_include_directories(lineage INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                             $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
# An installed package finds its own Boost; see lineage-config.cmake.
target_link_libraries(lineage INTERFACE "$<BUILD_INTERFACE:${boost_target}>")

option(LINEAGE_INSTALL "Install Lineage" ${PROJECT_IS_TOP_LEVEL})
if(LINEAGE_INSTALL)
  include(cmake/install.cmake)
endif()

if(PROJECT_IS_TOP_LEVEL)
  option(BUILD_TESTING "Build the tests and examples; needs Catch2" ON)
  option(LINEAGE_BUILD_BENCHMARKS "Build the benchmarks; needs Google Benchmark" OFF)
  include(cmake/development.cmake)
  if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(examples)
    add_subdirectory(static_tests)
    add_subdirectory(tests)
  endif()
  if(LINEAGE_BUILD_BENCHMARKS)
    add_subdirectory(bench)
  endif()
endif()
