# Compiles SOURCE with COMMAND, and holds the output against the comments at the top of the file:
#
#   // mistake:  the type in lineage::mistake that must be shown
#   // message:  words of the sentence
#   // culprits: names that one line must give with that type, and the sentence too if NAMES_IN_SENTENCE
#   // never:    optional; words that the sentence must not have
#   // C++17:    optional; says that only the type can name the culprits
#   // flags:    optional; more flags for the compiler
#   // more lines: optional; how many beyond MOST_LINES, for a mistake that shows only while a method's body is read

file(READ ${SOURCE} program)
foreach(key mistake message culprits never)
  if(program MATCHES "// ${key}: ([^\n]+)")
    set(${key} "${CMAKE_MATCH_1}")
  elseif(NOT key STREQUAL never)
    message(FATAL_ERROR "${SOURCE} does not say what ${key} to expect")
  endif()
endforeach()
separate_arguments(culprits)
if(program MATCHES "// more lines: ([0-9]+)")
  math(EXPR MOST_LINES "${MOST_LINES} + ${CMAKE_MATCH_1}")
endif()

if(program MATCHES "// flags: ([^\n]+)")
  list(APPEND COMMAND ${CMAKE_MATCH_1})
endif()

set(ENV{LC_ALL} C)
execute_process(COMMAND ${COMMAND} ${SOURCE} RESULT_VARIABLE status OUTPUT_VARIABLE output ERROR_VARIABLE output)

function(fail why)
  message(NOTICE "${output}")
  message(FATAL_ERROR "${why}")
endfunction()

function(names_every_culprit text result)
  set(${result} TRUE PARENT_SCOPE)
  foreach(culprit IN LISTS culprits)
    if(NOT " ${text} " MATCHES "[^A-Za-z0-9_]${culprit}[^A-Za-z0-9_]" OR text MATCHES bystander)
      set(${result} FALSE PARENT_SCOPE)
    endif()
  endforeach()
endfunction()

# These characters would upset CMake's lists.
string(REGEX REPLACE "[][;\\]" " " plain "${output}")
string(REGEX MATCHALL "[^\n]*\n" lines "${plain}")
string(REGEX MATCHALL "error: [^\n]*" errors "${plain}")
list(LENGTH lines line_count)
list(LENGTH errors error_count)

if(status EQUAL 0)
  fail("It compiled.")
elseif(NOT error_count EQUAL 1)
  fail("There are ${error_count} errors, not one.")
elseif(line_count GREATER MOST_LINES)
  fail("There are ${line_count} lines, more than ${MOST_LINES}.")
elseif(NOT errors MATCHES "static.assert[a-z]* failed.*[ \"](lineage: .*)")
  fail("The error is not a static_assert that starts with 'lineage: '.")
endif()

set(sentence "${CMAKE_MATCH_1}")
string(FIND "${sentence}" "${message}" found)
if(found EQUAL -1)
  fail("The sentence lacks '${message}'.")
elseif(never AND sentence MATCHES "${never}")
  fail("The sentence has '${never}'.")
endif()

names_every_culprit("${sentence}" named)
if(NAMES_IN_SENTENCE AND NOT named AND NOT program MATCHES "// C..17: ")
  fail("The sentence does not name just ${culprits}.")
endif()

foreach(line IN LISTS lines)
  if(line MATCHES "lineage::mistake::${mistake}<(.*)")
    names_every_culprit("${CMAKE_MATCH_1}" named)
    if(named)
      return()
    endif()
  endif()
endforeach()
fail("No line shows lineage::mistake::${mistake} with just ${culprits}.")
