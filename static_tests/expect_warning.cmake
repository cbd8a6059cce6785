# Compiles SOURCE with COMMAND, which makes Lineage a system header. It must give one warning, at a line of SOURCE, that
# names the method on the specializers in its `// method:` comment, a regular expression.

file(READ ${SOURCE} program)
string(REGEX MATCH "// method: ([^\n]+)" found "${program}")
set(method "${CMAKE_MATCH_1}")

set(ENV{LC_ALL} C)
execute_process(COMMAND ${COMMAND} ${SOURCE} RESULT_VARIABLE status OUTPUT_VARIABLE output ERROR_VARIABLE output)
string(REGEX REPLACE "[][;\\]" " " plain "${output}")
string(REGEX MATCHALL "[^\n]*warning: [^\n]*" warnings "${plain}")
# Clang also warns once about the template `with` or `extend` itself, without its arguments.
list(FILTER warnings EXCLUDE REGEX "warning: '(with|extend)' is deprecated")
list(LENGTH warnings count)
cmake_path(GET SOURCE FILENAME name)

if(NOT status EQUAL 0 OR NOT count EQUAL 1 OR NOT warnings MATCHES "${name}:.*method_on<(${method})>.*lineage: .*can never run")
  message(FATAL_ERROR "Expected one warning about the method on ${method}, and got:\n${output}")
endif()
