if(NOT LINEAGE_HAS_REFLECTION)
  skip_without_reflection(reflection/all)
  return()
endif()

add_compile_options(${lineage_reflection_flags})
link_libraries(lineage::lineage)

add_executable(lineage_reflection_tests reflect_test.cpp)
target_link_libraries(lineage_reflection_tests PRIVATE ${catch})
catch_discover_tests(lineage_reflection_tests TEST_PREFIX "reflection/")

# The second file of each program is compiled with these definitions.
function(add_two_files name expected)
  add_library(${name}_second OBJECT two_files.cpp)
  target_compile_definitions(${name}_second PRIVATE SECOND ${ARGN})
  add_executable(${name} two_files.cpp $<TARGET_OBJECTS:${name}_second>)
  # Through a shell, since CTest fails any test that aborts.
  add_test(NAME reflection/${name} COMMAND sh -c "$<TARGET_FILE:${name}>; echo")
  set_tests_properties(reflection/${name} PROPERTIES PASS_REGULAR_EXPRESSION "${expected}" FAIL_REGULAR_EXPRESSION "main ran")
endfunction()

add_two_files(files_agree "agreed")
add_two_files(files_differ "lineage: two files find different classes for the hierarchy bodies" MORE)

set(includes "$<FILTER:$<TARGET_PROPERTY:lineage,INTERFACE_INCLUDE_DIRECTORIES>,EXCLUDE,^/usr/include$>")
set(compile ${CMAKE_CXX_COMPILER} ${lineage_reflection_flags} "-I$<JOIN:${includes},$<SEMICOLON>-I>")

file(GLOB programs CONFIGURE_DEPENDS fail/*.cpp)
foreach(program IN LISTS programs)
  cmake_path(GET program STEM name)
  add_test(NAME reflection/fail/${name}
           COMMAND ${CMAKE_COMMAND} "-DCOMMAND=${compile};-fsyntax-only" -DSOURCE=${program} -DMOST_LINES=45
                   -DNAMES_IN_SENTENCE=ON -P ${PROJECT_SOURCE_DIR}/static_tests/expect_failure.cmake)
endforeach()

find_package(Python3 QUIET COMPONENTS Interpreter)
if(Python3_FOUND)
  add_test(NAME reflection/random_graphs COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/random_graphs.py ${compile}
           COMMAND_EXPAND_LISTS)
endif()
