# Settings for Lineage's own programs. A project that uses Lineage never reads this file.

if(NOT DEFINED CMAKE_CXX_STANDARD)
  set(CMAKE_CXX_STANDARD 20)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  set(lineage_warnings -Wall -Wextra -Wpedantic -Wconversion -Wshadow)
  add_compile_options(${lineage_warnings} $<$<BOOL:${LINEAGE_WARNINGS_AS_ERRORS}>:-Werror>)
endif()

# The reflection tests and example are built whenever the compiler can, whatever the standard of the rest.
include(CheckCXXSourceCompiles)
set(lineage_reflection_flags -std=c++26 -freflection)
function(check_reflection)
  unset(CMAKE_CXX_STANDARD)
  list(JOIN lineage_reflection_flags " " CMAKE_REQUIRED_FLAGS)
  check_cxx_source_compiles("#include <meta>
                             int main() { static_assert(is_type(^^int)); }" LINEAGE_HAS_REFLECTION)
endfunction()
check_reflection()

# Shows in CTest's summary that a test needs a compiler with reflection.
function(skip_without_reflection name)
  add_test(NAME ${name} COMMAND ${CMAKE_COMMAND} -E echo "this compiler has no reflection")
  set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION "no reflection")
endfunction()
