# Each example is a test too: it must print what expected/ holds.

function(add_example name)
  add_executable(${name} ${ARGN})
  target_link_libraries(${name} PRIVATE lineage::lineage)
  add_test(NAME example/${name}
           COMMAND ${CMAKE_COMMAND} "-DEMULATOR=${CMAKE_CROSSCOMPILING_EMULATOR}"
                   -DPROGRAM=$<TARGET_FILE:${name}> -DEXPECTED=${CMAKE_CURRENT_SOURCE_DIR}/expected/${name}.txt
                   -P ${CMAKE_CURRENT_SOURCE_DIR}/expect_output.cmake)
endfunction()

add_example(hello hello.cpp)
add_example(staff staff.cpp)
add_example(collision collision/main.cpp)
add_example(evaluator evaluator/main.cpp)
add_example(arithmetic arithmetic.cpp)
add_example(error_reporter error_reporter.cpp)
add_example(modules modules/main.cpp)
# As C++. scripts/check-cuda builds it with nvcc.
add_example(kernels kernels.cu)
set_source_files_properties(kernels.cu PROPERTIES LANGUAGE CXX)
add_example(many_files many_files/main.cpp many_files/area.cpp many_files/circle.cpp many_files/square.cpp)

if(LINEAGE_HAS_REFLECTION)
  add_example(reflection reflection.cpp)
  target_compile_options(reflection PRIVATE ${lineage_reflection_flags})
else()
  skip_without_reflection(example/reflection)
endif()

add_example(plugins plugins/main.cpp)
target_link_libraries(plugins PRIVATE ${CMAKE_DL_LIBS})
foreach(name comets tankers)
  add_library(${name} MODULE plugins/${name}.cpp)
  target_link_libraries(${name} PRIVATE lineage::lineage)
  # Otherwise GCC marks inline variables in a way that keeps the library loaded for ever.
  target_compile_options(${name} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-gnu-unique>)
  string(TOUPPER ${name} macro)
  target_compile_definitions(plugins PRIVATE ${macro}="$<TARGET_FILE:${name}>")
  add_dependencies(plugins ${name})
endforeach()
