# PROGRAM, given an argument, must print MESSAGE and abort.
execute_process(COMMAND ${EMULATOR} ${PROGRAM} fail RESULT_VARIABLE status ERROR_VARIABLE output)
string(FIND "${output}" "${MESSAGE}" found)
# On Windows an abort is exit status 3.
if(NOT status MATCHES "[Aa]bort|^3$" OR found EQUAL -1)
  message(FATAL_ERROR "It ended with '${status}' and printed: ${output}")
endif()
