# PROGRAM must succeed, and print exactly the file EXPECTED.
execute_process(COMMAND ${EMULATOR} ${PROGRAM} OUTPUT_VARIABLE output COMMAND_ERROR_IS_FATAL ANY)
string(REPLACE "\r" "" output "${output}")
file(READ ${EXPECTED} expected)
if(NOT output STREQUAL expected)
  message(NOTICE "${output}")
  message(FATAL_ERROR "That is not what ${EXPECTED} holds.")
endif()
