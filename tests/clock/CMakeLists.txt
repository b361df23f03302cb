# The clock that a case's programs share: the program shared-clock, and the library to preload.

if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
  message(STATUS "The shared clock needs Linux: the cases that use it are skipped")
  return()
endif()

# The library is loaded into programs that have no sanitizer runtime, such as avrdude.
set_directory_properties(PROPERTIES LINK_OPTIONS "")
add_compile_options(-fno-sanitize=all -U_FORTIFY_SOURCE)
add_compile_definitions(_GNU_SOURCE)
link_libraries(Threads::Threads)

add_executable(shared-clock main.c shared_clock.c)
add_library(shared_clock MODULE preload.c shared_clock.c)
target_link_libraries(shared_clock PRIVATE ${CMAKE_DL_LIBS})
set_target_properties(
  shared-clock shared_clock PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests
                                       LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
