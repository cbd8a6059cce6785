# Each of these tests runs the compiler, so that CTest reports them one by one.

if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" OR MSVC)
  message(STATUS "The static tests need GCC or Clang, and are left out")
  return()
endif()

include(CheckCXXSourceCompiles)
check_cxx_source_compiles("static_assert(__cpp_static_assert >= 202306L);
                           #ifdef LINEAGE_DETAIL_PORTABLE
                           #error
                           #endif
                           int main() {}" LINEAGE_HAS_COMPUTED_MESSAGES)

separate_arguments(flags NATIVE_COMMAND "${CMAKE_CXX_FLAGS}")
set(includes "$<TARGET_PROPERTY:lineage,INTERFACE_INCLUDE_DIRECTORIES>")
set(includes "$<FILTER:${includes},EXCLUDE,^/usr/include$>")
set(compile ${CMAKE_CXX_COMPILER} ${flags} ${CMAKE_CXX${CMAKE_CXX_STANDARD}_STANDARD_COMPILE_OPTION} -fsyntax-only
            "-I$<JOIN:${includes},$<SEMICOLON>-I>")
set(strictly ${lineage_warnings} -Wsign-conversion -Wold-style-cast -Wundef -Wctor-dtor-privacy -Wcast-qual
             -Wswitch-enum -Werror)

file(GLOB programs CONFIGURE_DEPENDS *.cpp)
foreach(program IN LISTS programs)
  cmake_path(GET program STEM name)
  add_test(NAME static/${name} COMMAND ${compile} ${strictly} ${program} COMMAND_EXPAND_LISTS)
endforeach()

# From 14 on, GCC quotes the source at every step of an instantiation, which adds two lines to each. Clang 22 adds
# a note for each of the two macros through which a method is called.
set(most_lines 30)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 14)
  set(most_lines 45)
elseif(CMAKE_CXX_COMPILER_ID STREQUAL Clang AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 20)
  set(most_lines 34)
endif()

file(GLOB programs CONFIGURE_DEPENDS fail/*.cpp)
foreach(program IN LISTS programs)
  cmake_path(GET program STEM name)
  add_test(NAME fail/${name}
           COMMAND ${CMAKE_COMMAND} "-DCOMMAND=${compile}" -DSOURCE=${program} -DMOST_LINES=${most_lines}
                   -DNAMES_IN_SENTENCE=${LINEAGE_HAS_COMPUTED_MESSAGES} -P ${CMAKE_CURRENT_SOURCE_DIR}/expect_failure.cmake)
endforeach()

file(GLOB programs CONFIGURE_DEPENDS warn/*.cpp)
foreach(program IN LISTS programs)
  cmake_path(GET program STEM name)
  add_test(NAME warn/${name} COMMAND ${CMAKE_COMMAND} "-DCOMMAND=${compile};-isystem;${PROJECT_SOURCE_DIR}/include"
                                     -DSOURCE=${program} -P ${CMAKE_CURRENT_SOURCE_DIR}/expect_warning.cmake)
endforeach()

if((CMAKE_CXX_COMPILER_ID STREQUAL Clang AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 19)
   OR (CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 16))
  string(REPLACE ";-fsyntax-only" "" build "${compile}")
  add_test(NAME module/import COMMAND ${CMAKE_COMMAND} "-DCOMMAND=${build}" -DCOMPILER=${CMAKE_CXX_COMPILER_ID}
                                      -P ${PROJECT_SOURCE_DIR}/tests/modules/build_and_run.cmake)
  find_package(Python3 QUIET COMPONENTS Interpreter)
  if(Python3_FOUND)
    add_test(NAME module/lineage COMMAND Python3::Interpreter ${PROJECT_SOURCE_DIR}/tests/modules/import_lineage.py ${build}
                                         ${lineage_warnings} -Werror COMMAND_EXPAND_LISTS)
  endif()
endif()

# Every header compiles alone and in silence. hostile_macros.cpp does the same after other libraries' macros.
file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/include/*.hpp)
foreach(header IN LISTS headers)
  set(alone ${CMAKE_CURRENT_BINARY_DIR}/alone/${header}.cpp)
  file(CONFIGURE OUTPUT ${alone} CONTENT "#include <${header}>\n")
  if(NOT header MATCHES reflect)
    add_test(NAME alone/${header} COMMAND ${compile} ${strictly} ${alone} COMMAND_EXPAND_LISTS)
  elseif(LINEAGE_HAS_REFLECTION)
    add_test(NAME alone/${header} COMMAND ${compile} ${strictly} ${lineage_reflection_flags} ${alone} COMMAND_EXPAND_LISTS)
  endif()
endforeach()

add_test(NAME warn/match_without_arms COMMAND ${compile} ${CMAKE_CURRENT_SOURCE_DIR}/unused/match.cpp COMMAND_EXPAND_LISTS)
set_tests_properties(warn/match_without_arms PROPERTIES PASS_REGULAR_EXPRESSION "match.cpp:5:[^\n]*nodiscard.*match.cpp:6:[^\n]*nodiscard"
                                                        FAIL_REGULAR_EXPRESSION "error|match.cpp:7:[^\n]*nodiscard")

add_test(NAME warn/match_without_abstract_kind COMMAND ${compile} ${CMAKE_CURRENT_SOURCE_DIR}/unused/abstract_kind.cpp COMMAND_EXPAND_LISTS)
set_tests_properties(warn/match_without_abstract_kind PROPERTIES PASS_REGULAR_EXPRESSION "kind.cpp:19:[^\n]*arguments<statement>[^\n]*lineage: "
                                                                 FAIL_REGULAR_EXPRESSION "error|kind.cpp:2[34]:")

foreach(case "lineage;17" "match;17" "open;17" "variant;17" "fast_cast;14")
  list(POP_FRONT case header standard)
  add_test(NAME fail/${header}_in_c++${standard}
           COMMAND ${compile} -std=c++${standard} ${CMAKE_CURRENT_BINARY_DIR}/alone/lineage/${header}.hpp.cpp COMMAND_EXPAND_LISTS)
  set_tests_properties(fail/${header}_in_c++${standard} PROPERTIES PASS_REGULAR_EXPRESSION "error: .?lineage: .* needs C\\+\\+(17|20)"
                                                                   FAIL_REGULAR_EXPRESSION "error: .*\n.*error: ")
endforeach()

add_test(NAME fail/reflect_without_reflection
         COMMAND ${compile} ${CMAKE_CURRENT_BINARY_DIR}/alone/lineage/reflect.hpp.cpp COMMAND_EXPAND_LISTS)
set_tests_properties(fail/reflect_without_reflection PROPERTIES PASS_REGULAR_EXPRESSION "lineage: .* needs C\\+\\+26 reflection"
                                                                FAIL_REGULAR_EXPRESSION "error: .*\n.*error: ")
