# Builds the module and its importer with COMMAND, which is Clang, and runs the program.
set(here ${CMAKE_CURRENT_LIST_DIR})
execute_process(COMMAND ${COMMAND} --precompile ${here}/shapes.cppm -o shapes.pcm COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${COMMAND} -fmodule-file=shapes=shapes.pcm ${here}/importer.cpp shapes.pcm -o importer
                COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ./importer COMMAND_ERROR_IS_FATAL ANY)
