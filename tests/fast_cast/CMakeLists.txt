# The tests of <lineage/fast_cast.hpp>. They are C++17, and use neither Boost nor Catch2. Each succeeds by returning 0.
# scripts/check-fast-cast also builds this folder as a project of its own, in each way that offers the header.
cmake_minimum_required(VERSION 3.21)

if(NOT TARGET lineage::fast_cast)
  project(fast_cast_tests CXX)
  enable_testing()
  if(SOURCE_DIR)
    add_subdirectory(${SOURCE_DIR} lineage)
  elseif(SINGLE_FILE)
    configure_file(${SINGLE_FILE} copied/lineage/fast_cast.hpp COPYONLY)
    add_library(lineage::fast_cast INTERFACE IMPORTED)
    target_include_directories(lineage::fast_cast INTERFACE ${PROJECT_BINARY_DIR}/copied)
  else()
    find_package(lineage REQUIRED COMPONENTS fast_cast)
  endif()
endif()

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)
find_package(Threads REQUIRED)
link_libraries(lineage::fast_cast Threads::Threads ${CMAKE_DL_LIBS})

# NAME and SOURCE, and then flags for the compiler
function(add_cast_test name source)
  add_executable(fast_cast_${name} ${source})
  target_compile_options(fast_cast_${name} PRIVATE ${ARGN})
  add_test(NAME fast_cast/${name} COMMAND fast_cast_${name})
endfunction()

foreach(name casts owners threads many_routes)
  add_cast_test(${name} ${name}.cpp)
endforeach()

# One program of a C++17 file and a C++20 file.
add_library(fast_cast_cxx20 OBJECT standards.cpp)
set_target_properties(fast_cast_cxx20 PROPERTIES CXX_STANDARD 20)
add_cast_test(standards "standards.cpp;$<TARGET_OBJECTS:fast_cast_cxx20>")

if(MSVC OR NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  return()
endif()

add_cast_test(without_exceptions without_exceptions.cpp -fno-exceptions)
add_cast_test(without_rtti without_rtti.cpp -fno-rtti)

add_executable(fast_cast_host unloading.cpp)
set_target_properties(fast_cast_host PROPERTIES ENABLE_EXPORTS ON)
foreach(number 1 2)
  add_library(fast_cast_plugin_${number} MODULE unloading.cpp)
  target_compile_definitions(fast_cast_plugin_${number} PRIVATE PLUGIN=${number})
endforeach()
add_test(NAME fast_cast/unloading COMMAND fast_cast_host $<TARGET_FILE:fast_cast_plugin_1> $<TARGET_FILE:fast_cast_plugin_2>)

find_package(Python3 QUIET COMPONENTS Interpreter)
if(Python3_FOUND)
  set(FIRST_SEED 1 CACHE STRING "The first random hierarchy that the tests of fast_cast draw")
  set(generate ${CMAKE_CURRENT_SOURCE_DIR}/generate.py)
  add_custom_command(OUTPUT generated.cpp DEPENDS ${generate} COMMAND Python3::Interpreter ${generate} ${FIRST_SEED} 8 >generated.cpp)
  add_cast_test(generated ${CMAKE_CURRENT_BINARY_DIR}/generated.cpp -w -I${CMAKE_CURRENT_SOURCE_DIR})
endif()
