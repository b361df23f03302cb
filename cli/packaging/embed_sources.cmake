# Embeds the files that `lcdcast export` writes. Included, it adds a rule that runs it as a script.

if(NOT CMAKE_SCRIPT_MODE_FILE)
  set(exported ${CMAKE_CURRENT_BINARY_DIR}/exported.inc)
  add_custom_command(
    OUTPUT ${exported}
    COMMAND ${CMAKE_COMMAND} -Doutput=${exported} "-Druntime=${RUNTIME_FILES}"
            "-Dsketch=${STUB_SKETCH_FILES}" -P ${CMAKE_CURRENT_LIST_FILE}
    DEPENDS ${RUNTIME_FILES} ${STUB_SKETCH_FILES} ${CMAKE_CURRENT_LIST_FILE}
    COMMENT "Embedding the runtime and the sketch"
    VERBATIM)
  add_custom_target(exported DEPENDS ${exported})
  add_dependencies(cli exported)
  return()
endif()

# Every byte is escaped, so that nothing in a file means anything to CMake or to C.
set(text "")
foreach(set runtime sketch)
  foreach(file IN LISTS ${set})
    get_filename_component(name "${file}" NAME)
    file(READ "${file}" bytes HEX)
    string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
    string(APPEND text "{.set = \"${set}\", .name = \"${name}\", .text = \"${bytes}\"},\n")
  endforeach()
endforeach()
file(WRITE "${output}" "${text}")
