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

include(CheckIPOSupported)
check_ipo_supported(RESULT has_lto)
if(has_lto)
  add_program(two_units_lto two_units.cpp two_units_ndebug.cpp)
  set_target_properties(two_units_lto PROPERTIES INTERPROCEDURAL_OPTIMIZATION ON)
endif()

if(NOT UNIX OR NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  return()
endif()

if(has_lto)
  target_compile_options(two_units_lto PRIVATE -O2)
endif()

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

add_program(bare_metal bare_metal.cpp)
target_compile_options(bare_metal PRIVATE -fno-rtti -fno-exceptions)
add_test(NAME program/bare_metal_aborts
         COMMAND ${CMAKE_COMMAND} "-DEMULATOR=${CMAKE_CROSSCOMPILING_EMULATOR}"
                 -DPROGRAM=$<TARGET_FILE:bare_metal> "-DMESSAGE=no applicable method for (running, start)"
                 -P ${CMAKE_CURRENT_SOURCE_DIR}/expect_abort.cmake)

if(NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize|LINEAGE_DETAIL_PORTABLE")
  add_program(folding folding.cpp)
  target_compile_options(folding PRIVATE -O2)
endif()
