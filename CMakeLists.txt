# For a project that brings fksgen along, by FetchContent or add_subdirectory. See fksgen-build(7).
cmake_minimum_required(VERSION 3.13...3.25)
project(fksgen NONE)
if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  message(FATAL_ERROR "fksgen by itself is built with configure and make; see README")
endif()

message(STATUS "Building fksgen for this machine")
execute_process(COMMAND sh "${PROJECT_SOURCE_DIR}/build-aux/build-generator" "${PROJECT_BINARY_DIR}"
  RESULT_VARIABLE status)
if(NOT status EQUAL 0)
  message(FATAL_ERROR "fksgen could not be built (${status}); see the message above. "
    "It needs a C compiler and sh.")
endif()
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS configure.ac)

set(built "${PROJECT_BINARY_DIR}/generator")
set(only_there PATHS "${built}" NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH)
find_program(FKSGEN_EXECUTABLE fksgen ${only_there})
find_program(FKSGEN_GPERF_EXECUTABLE fksgen-gperf ${only_there})
# Nothing needs to be filled in, because both programs have already been found.
include("${PROJECT_SOURCE_DIR}/src/share/fksgen-config.cmake.in")
