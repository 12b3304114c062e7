# The target platen::platen, for C and C++. cargo builds the library: see docs/c.md.
cmake_minimum_required(VERSION 3.14...3.25)
project(platen LANGUAGES C)

option(PLATEN_SHARED "Link platen as a shared library" "${BUILD_SHARED_LIBS}")
set(PLATEN_RUST_TARGET "" CACHE STRING "The Rust target triple, when cross-compiling")
set(PLATEN_TARGET_DIR "${CMAKE_CURRENT_BINARY_DIR}/cargo" CACHE PATH "Where cargo builds")

find_program(PLATEN_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin")
if(NOT PLATEN_CARGO)
  message(FATAL_ERROR "platen needs cargo, of Rust 1.85 or later. Install it, or set PLATEN_CARGO.")
endif()

set(build build --locked --package platen-c --profile c --target-dir "${PLATEN_TARGET_DIR}")
set(folder "${PLATEN_TARGET_DIR}/c")
if(PLATEN_RUST_TARGET)
  list(APPEND build --target "${PLATEN_RUST_TARGET}")
  set(folder "${PLATEN_TARGET_DIR}/${PLATEN_RUST_TARGET}/c")
elseif(CMAKE_CROSSCOMPILING)
  message(FATAL_ERROR "To cross-compile platen, set PLATEN_RUST_TARGET to a Rust target triple.")
endif()

if(PLATEN_SHARED)
  if(WIN32)
    message(FATAL_ERROR "On Windows platen is a static library. Set PLATEN_SHARED to OFF.")
  endif()
  set(library "${folder}/libplaten_c${CMAKE_SHARED_LIBRARY_SUFFIX}")
  add_library(platen::platen SHARED IMPORTED GLOBAL)
  set_target_properties(platen::platen PROPERTIES IMPORTED_NO_SONAME ON)
else()
  set(library "${folder}/${CMAKE_STATIC_LIBRARY_PREFIX}platen_c${CMAKE_STATIC_LIBRARY_SUFFIX}")
  add_library(platen::platen STATIC IMPORTED GLOBAL)
  # What Rust's standard library needs.
  if(WIN32)
    target_link_libraries(platen::platen INTERFACE ntdll userenv ws2_32 dbghelp)
  else()
    target_link_libraries(platen::platen INTERFACE -pthread ${CMAKE_DL_LIBS})
  endif()
endif()
set_target_properties(platen::platen PROPERTIES
  IMPORTED_LOCATION "${library}"
  INTERFACE_INCLUDE_DIRECTORIES "${CMAKE_CURRENT_SOURCE_DIR}/crates/platen-c/include")

# It runs on every build, since only cargo knows whether anything has changed.
add_custom_target(platen_cargo
  COMMAND "${PLATEN_CARGO}" ${build}
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
  BYPRODUCTS "${library}"
  USES_TERMINAL
  VERBATIM)
add_dependencies(platen::platen platen_cargo)
