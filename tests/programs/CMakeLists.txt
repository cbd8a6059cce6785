# Tests that need a program of their own, because they are about how it is built. Each succeeds by returning 0.

function(add_program name)
  add_executable(${name} ${ARGN})
  target_link_libraries(${name} PRIVATE lineage::lineage)
  add_test(NAME program/${name} COMMAND ${name})
endfunction()

find_package(Threads REQUIRED)
add_program(threads threads.cpp)
target_link_libraries(threads PRIVATE Threads::Threads)

add_program(two_units two_units.cpp two_units_ndebug.cpp)

# Compiles one source twice, the second time with a definition, and links both in either order.
function(add_doubled_program name definition)
  foreach(part first second)
    add_library(${name}_${part} OBJECT ${name}.cpp)
    target_link_libraries(${name}_${part} PRIVATE lineage::lineage)
  endforeach()
  target_compile_definitions(${name}_second PRIVATE ${definition})
  add_program(${name} $<TARGET_OBJECTS:${name}_first> $<TARGET_OBJECTS:${name}_second>)
  add_program(${name}_reversed $<TARGET_OBJECTS:${name}_second> $<TARGET_OBJECTS:${name}_first>)
endfunction()

# With an argument, the program must print the message and abort.
function(expect_abort name message)
  add_test(NAME program/${name}_aborts
           COMMAND ${CMAKE_COMMAND} "-DEMULATOR=${CMAKE_CROSSCOMPILING_EMULATOR}" -DPROGRAM=$<TARGET_FILE:${name}>
                   "-DMESSAGE=${message}" -P ${CMAKE_CURRENT_SOURCE_DIR}/expect_abort.cmake)
endfunction()

add_doubled_program(twins OTHER_FILE)
add_doubled_program(open_start_up DEFINES_GENERIC)
add_program(open_allocations open_allocations.cpp)
add_program(open_at_exit open_at_exit.cpp)
add_doubled_program(open_local_classes SECOND_FILE)
add_program(narrowed narrowed.cpp)
add_program(match_full_cache match_full_cache.cpp)
add_program(match_most_arms match_most_arms.cpp)

include(CheckIPOSupported)
check_ipo_supported(RESULT has_lto)
if(has_lto)
  add_program(two_units_lto two_units.cpp two_units_ndebug.cpp)
  set_target_properties(two_units_lto PROPERTIES INTERPROCEDURAL_OPTIMIZATION ON)
endif()

if(MSVC OR NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  return()
endif()

if(has_lto)
  target_compile_options(two_units_lto PRIVATE -O2)
endif()

expect_abort(narrowed "the virtual tagged base of an instance<ping> lies 3000")

if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  add_program(other_target other_target.cpp)
endif()

foreach(visibility hidden default)
  foreach(name comets tankers)
    add_library(${name}_${visibility} MODULE open_plugin.cpp)
    target_link_libraries(${name}_${visibility} PRIVATE lineage::lineage)
    target_compile_options(${name}_${visibility} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-gnu-unique>)
    set_target_properties(${name}_${visibility} PROPERTIES CXX_VISIBILITY_PRESET ${visibility})
  endforeach()
  target_compile_definitions(comets_${visibility} PRIVATE FIRST_PLUGIN)
  add_test(NAME program/open_host_${visibility}
           COMMAND open_host $<TARGET_FILE:comets_${visibility}> $<TARGET_FILE:tankers_${visibility}>)
endforeach()
add_executable(open_host open_host.cpp)
target_link_libraries(open_host PRIVATE lineage::lineage ${CMAKE_DL_LIBS})

add_library(plugin SHARED plugin.cpp)
target_link_libraries(plugin PRIVATE lineage::lineage)
add_program(plugin_linked plugin_host.cpp)
target_link_libraries(plugin_linked PRIVATE plugin)
add_program(plugin_loaded plugin_host.cpp)
target_compile_definitions(plugin_loaded PRIVATE LOADED_PLUGIN="$<TARGET_FILE:plugin>")
target_link_libraries(plugin_loaded PRIVATE ${CMAKE_DL_LIBS})
add_dependencies(plugin_loaded plugin)
# With libc++, a host catches a plug-in's exception only if it exports the type. The classes stay hidden.
set_target_properties(plugin_loaded PROPERTIES ENABLE_EXPORTS ON)
set_target_properties(plugin plugin_linked plugin_loaded PROPERTIES CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)

add_doubled_program(modes SECOND_FILE)
target_compile_options(modes_second PRIVATE -fno-rtti -fno-exceptions)
find_package(Python3 QUIET)
set(includes "$<FILTER:$<TARGET_PROPERTY:lineage,INTERFACE_INCLUDE_DIRECTORIES>,EXCLUDE,^/usr/include$>")
if(Python3_FOUND AND CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT CMAKE_CROSSCOMPILING AND NOT CMAKE_CXX_FLAGS)
  add_test(NAME symbols/readable
           COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/check_symbols.py ${CMAKE_CURRENT_SOURCE_DIR}/symbols.cpp
                   ${CMAKE_CXX_COMPILER} -std=c++20 "-I$<JOIN:${includes},;-I>" COMMAND_EXPAND_LISTS)
  add_test(NAME symbols/generated_names
           COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/generated_names.py 1 400 ${CMAKE_CXX_COMPILER} -std=c++20
                   "-I$<JOIN:${includes},;-I>" COMMAND_EXPAND_LISTS)
  if(CMAKE_CXX_COMPILER_ID STREQUAL Clang AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 19)
    add_test(NAME symbols/platforms COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/platforms.py ${CMAKE_CXX_COMPILER}
                                            -I${PROJECT_SOURCE_DIR}/include)
  endif()
  set(builds -O0 -O2)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    list(APPEND builds -fsanitize=address)  # Nothing is then forced inline.
  endif()
  foreach(build ${builds})
    add_test(NAME symbols/own_caches${build}
             COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/own_caches.py ${CMAKE_CURRENT_SOURCE_DIR}/own_caches.cpp
                     ${CMAKE_CXX_COMPILER} -std=c++20 ${build} "-I$<JOIN:${includes},;-I>" COMMAND_EXPAND_LISTS)
  endforeach()
  find_program(LINEAGE_GDB gdb)
  if(LINEAGE_GDB)
    add_test(NAME debugger/steps
             COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/stepping.py ${LINEAGE_GDB} ${CMAKE_CXX_COMPILER} -std=c++20
                     "-I$<JOIN:${includes},;-I>" COMMAND_EXPAND_LISTS)
  endif()
  add_test(NAME symbols/modes
           COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/compare_modes.py ${CMAKE_CURRENT_SOURCE_DIR}/modes.cpp
                   ${CMAKE_CXX_COMPILER} -std=c++20 "-I$<JOIN:${includes},;-I>" COMMAND_EXPAND_LISTS)
endif()

# The paths of two plug-ins, built from the same source with PLUGIN set to 1 and 2, are the arguments of the program.
function(add_host name)
  cmake_parse_arguments(PARSE_ARGV 1 given "" SOURCE PLUGIN_FLAGS)
  if(NOT given_SOURCE)
    set(given_SOURCE ${name}.cpp)
  endif()
  add_executable(${name} ${given_SOURCE})
  target_link_libraries(${name} PRIVATE lineage::lineage ${CMAKE_DL_LIBS} Threads::Threads)
  foreach(number 1 2)
    add_library(${name}_${number} MODULE ${given_SOURCE})
    target_link_libraries(${name}_${number} PRIVATE lineage::lineage)
    target_compile_definitions(${name}_${number} PRIVATE PLUGIN=${number})
    target_compile_options(${name}_${number} PRIVATE ${given_PLUGIN_FLAGS})
  endforeach()
  add_test(NAME program/${name} COMMAND ${name} $<TARGET_FILE:${name}_1> $<TARGET_FILE:${name}_2>)
endfunction()

add_host(open_unloading PLUGIN_FLAGS $<$<CXX_COMPILER_ID:GNU>:-fno-gnu-unique>)
add_host(match_unloading PLUGIN_FLAGS $<$<CXX_COMPILER_ID:GNU>:-fno-gnu-unique>)
add_host(open_identity)
add_host(plugin_classes PLUGIN_FLAGS -fvisibility=hidden)
add_host(plugin_classes_portable SOURCE plugin_classes.cpp PLUGIN_FLAGS -fvisibility=hidden)
target_compile_definitions(plugin_classes_portable PRIVATE LINEAGE_DETAIL_PORTABLE)
add_host(open_stale PLUGIN_FLAGS -fvisibility=hidden)
add_host(open_stale_without_rtti SOURCE open_stale.cpp PLUGIN_FLAGS -fvisibility=hidden -fno-rtti)
add_host(open_without_rtti PLUGIN_FLAGS -fno-rtti -fno-exceptions)
if(CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize" AND NOT CMAKE_CROSSCOMPILING)
  add_program(open_fibers open_fibers.cpp)
  target_compile_options(open_fibers PRIVATE -O1)
endif()

add_program(bare_metal bare_metal.cpp)
target_compile_options(bare_metal PRIVATE -fno-rtti -fno-exceptions)
expect_abort(bare_metal "no applicable method for (running, start), in int")

add_program(match_without_rtti match_without_rtti.cpp)
target_compile_options(match_without_rtti PRIVATE -fno-rtti -fno-exceptions -Werror)
expect_abort(match_without_rtti "has no arm for (a null pointer)")

add_program(match_switches match_switches.cpp)
# With the second flag, as with -fsanitize=undefined, GCC compares fewer pointers in constant expressions.
target_compile_options(match_switches PRIVATE -O2 -fno-delete-null-pointer-checks)

# AddressSanitizer keeps GCC from forcing anything inline, so the two files share the most functions.
add_doubled_program(mixed_levels SECOND_FILE)
target_compile_options(mixed_levels_first PRIVATE -O0)
target_compile_options(mixed_levels_second PRIVATE -O1 -fno-inline)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT CMAKE_CXX_FLAGS AND NOT CMAKE_CROSSCOMPILING)
  foreach(part first second)
    target_compile_options(mixed_levels_${part} PRIVATE -fsanitize=address)
  endforeach()
  foreach(program mixed_levels mixed_levels_reversed)
    target_link_options(${program} PRIVATE -fsanitize=address)
  endforeach()
endif()

add_program(without_rtti without_rtti.cpp)
target_compile_options(without_rtti PRIVATE -fno-rtti -fno-exceptions -Werror)

if(NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize|LINEAGE_DETAIL_PORTABLE")
  add_program(folding folding.cpp)
  target_compile_options(folding PRIVATE -O2)
  add_program(small_objects small_objects.cpp)
  target_compile_options(small_objects PRIVATE -O2 -Werror)
  if(NOT CMAKE_CXX_FLAGS)
    foreach(level O0 O2)
      add_program(match_stack_${level} match_stack.cpp)
      target_compile_options(match_stack_${level} PRIVATE -${level})
    endforeach()
  endif()
endif()

# UBSan objects to the packed class itself.
if(NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  add_program(packed packed.cpp)
  target_compile_options(packed PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-packed-not-aligned>)
  expect_abort(packed "do not pack the class")
endif()
