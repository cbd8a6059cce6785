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
add_example(evaluator evaluator/main.cpp evaluator/passes.cpp evaluator/evaluate_methods.cpp evaluator/print_methods.cpp)
add_example(arithmetic arithmetic.cpp)
add_example(error_reporter error_reporter.cpp)
add_example(modules modules/main.cpp)
