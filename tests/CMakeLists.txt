find_package(Catch2 QUIET)
if(NOT Catch2_FOUND)
  message(FATAL_ERROR "The tests need Catch2 2.13 or 3 (Debian: catch2). Install it, or pass -DBUILD_TESTING=OFF.")
endif()

if(Catch2_VERSION VERSION_LESS 3)
  add_library(catch_main OBJECT support/main.cpp)
  target_compile_definitions(catch_main PUBLIC LINEAGE_TEST_CATCH2_V2)
  target_link_libraries(catch_main PUBLIC Catch2::Catch2)
  # Optimizing Catch2 itself takes four times as long, and tests nothing of ours.
  target_compile_options(catch_main PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
  set(catch catch_main)
else()
  set(catch Catch2::Catch2WithMain)
endif()

include(Catch)

file(GLOB sources CONFIGURE_DEPENDS *_test.cpp)
add_executable(lineage_tests ${sources})
target_link_libraries(lineage_tests PRIVATE lineage::lineage ${catch})
catch_discover_tests(lineage_tests TEST_PREFIX "unit/")

# The unit tests that a sanitizer is most likely to fail.
add_executable(lineage_lifetime_tests EXCLUDE_FROM_ALL changed_arguments_test.cpp coroutine_test.cpp lifetimes_test.cpp
                                                       open_lifetime_test.cpp pointers_test.cpp)
target_link_libraries(lineage_lifetime_tests PRIVATE lineage::lineage ${catch})

add_executable(lineage_properties properties/open_test.cpp properties/precedence_test.cpp properties/table_test.cpp)
target_link_libraries(lineage_properties PRIVATE lineage::lineage ${catch})
catch_discover_tests(lineage_properties TEST_PREFIX "property/")

add_subdirectory(fast_cast)
add_subdirectory(programs)
add_subdirectory(reflection)

# Eight seeds in a row cover every kind of program. The long mode is `tests/mixes/run 0 200`.
find_package(Python3 QUIET COMPONENTS Interpreter)
if(Python3_FOUND AND CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" AND NOT CMAKE_CROSSCOMPILING)
  separate_arguments(flags NATIVE_COMMAND "${CMAKE_CXX_FLAGS}")
  set(includes "$<FILTER:$<TARGET_PROPERTY:lineage,INTERFACE_INCLUDE_DIRECTORIES>,EXCLUDE,^/usr/include$>")
  foreach(seed RANGE 1 8)
    add_test(NAME mixes/${seed} COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/mixes/run ${seed} 1
                                        ${CMAKE_CXX_COMPILER} ${flags} "-I$<JOIN:${includes},;-I>" COMMAND_EXPAND_LISTS)
  endforeach()
  # The paths of a CUDA kernel, on the host.
  add_test(NAME mixes/as_device COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/mixes/run --only one_file 8 1 ${CMAKE_CXX_COMPILER}
                                        ${flags} -DLINEAGE_DETAIL_AS_DEVICE "-I$<JOIN:${includes},;-I>" COMMAND_EXPAND_LISTS)
  # The second seed has a guarded arm for no class. The long mode is `tests/match_chains/run 0 100`.
  foreach(seed 1 10)
    add_test(NAME match_chains/${seed} COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/match_chains/run --sites 5 ${seed} 1
                                               ${CMAKE_CXX_COMPILER} ${flags} "-I$<JOIN:${includes},;-I>" COMMAND_EXPAND_LISTS)
  endforeach()
endif()
