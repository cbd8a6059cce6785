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
