# The target platen::platen, for C and C++. cargo builds the library: see docs/c.md.
cmake_minimum_required(VERSION 3.14...3.25)

set(crate "${CMAKE_CURRENT_SOURCE_DIR}/crates/platen-c")
file(STRINGS "${crate}/include/platen.h" version REGEX "^#define PLATEN_VERSION_STRING")
string(REGEX MATCH "[0-9.]+" version "${version}")
project(platen VERSION ${version} LANGUAGES C)

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" is_top_level)
option(PLATEN_INSTALL "Install platen, for find_package and pkg-config" ${is_top_level})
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

if(PLATEN_SHARED AND WIN32)
  message(FATAL_ERROR "On Windows platen is a static library. Set PLATEN_SHARED to OFF.")
endif()

set(archive_name "${CMAKE_STATIC_LIBRARY_PREFIX}platen_c${CMAKE_STATIC_LIBRARY_SUFFIX}")
set(shared_name "libplaten_c${CMAKE_SHARED_LIBRARY_SUFFIX}")
set(archive "${folder}/${archive_name}")
set(shared "${folder}/${shared_name}")
set(soname "")

# A few lines of the library are C, so cargo needs the project's compiler.
set(tools "CC=${CMAKE_C_COMPILER}")
if(CMAKE_SYSROOT)
  list(APPEND tools "CFLAGS=--sysroot=${CMAKE_SYSROOT}")
endif()
if(CMAKE_CROSSCOMPILING AND NOT MSVC)
  list(APPEND build --config "target.${PLATEN_RUST_TARGET}.linker='${CMAKE_C_COMPILER}'")
endif()

# It runs on every build, since only cargo knows whether anything has changed.
add_custom_target(platen_cargo
  COMMAND "${CMAKE_COMMAND}" -E env ${tools} "${PLATEN_CARGO}" ${build}
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
  BYPRODUCTS "${archive}" "${shared}"
  USES_TERMINAL
  VERBATIM)

if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
  set(sealed "${CMAKE_CURRENT_BINARY_DIR}/${archive_name}")
  add_custom_command(OUTPUT "${sealed}"
    COMMAND "${CMAKE_COMMAND}" -E env "LD=${CMAKE_LINKER}" "OBJCOPY=${CMAKE_OBJCOPY}" "AR=${CMAKE_AR}"
            sh "${crate}/seal.sh" "${archive}" "${sealed}"
    DEPENDS "${archive}" "${crate}/seal.sh" "${crate}/abi.txt"
    VERBATIM)
  set(archive "${sealed}")

  # cargo's own has no SONAME, so that a program finds it in the folder where it was built. The
  # number stays 0 for as long as the ABI only grows.
  if(PLATEN_SHARED AND PLATEN_INSTALL)
    set(soname "${shared_name}.0")
    set(shared "${CMAKE_CURRENT_BINARY_DIR}/${soname}")
    separate_arguments(flags NATIVE_COMMAND "${CMAKE_C_FLAGS} ${CMAKE_SHARED_LINKER_FLAGS}")
    if(CMAKE_SYSROOT)
      list(APPEND flags "--sysroot=${CMAKE_SYSROOT}")
    endif()
    add_custom_command(OUTPUT "${shared}"
      COMMAND "${CMAKE_C_COMPILER}" ${flags} -shared -pthread "-Wl,-soname,${soname}" -o "${shared}"
              -Wl,--whole-archive "${archive}" -Wl,--no-whole-archive
      DEPENDS "${archive}"
      VERBATIM)
  endif()
endif()

if(PLATEN_SHARED)
  set(kind SHARED)
  set(library "${shared}")
else()
  set(kind STATIC)
  set(library "${archive}")
endif()

# What a program must link beside the static library. Outside Linux that holds Rust's std.
if(PLATEN_SHARED)
  set(needs "")
elseif(WIN32)
  set(needs ntdll userenv ws2_32 dbghelp)
elseif(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  set(needs -pthread)
else()
  set(needs -pthread ${CMAKE_DL_LIBS})
endif()

if(PLATEN_INSTALL)
  add_custom_target(platen_library ALL DEPENDS "${library}")
  include("${crate}/cmake/install.cmake")
else()
  add_custom_target(platen_library DEPENDS "${library}")
endif()
add_dependencies(platen_library platen_cargo)

add_library(platen::platen ${kind} IMPORTED GLOBAL)
set_target_properties(platen::platen PROPERTIES
  IMPORTED_LOCATION "${library}"
  INTERFACE_INCLUDE_DIRECTORIES "${crate}/include"
  INTERFACE_LINK_LIBRARIES "${needs}")
if(soname)
  set_target_properties(platen::platen PROPERTIES IMPORTED_SONAME "${soname}")
elseif(PLATEN_SHARED)
  set_target_properties(platen::platen PROPERTIES IMPORTED_NO_SONAME ON)
endif()
add_dependencies(platen::platen platen_library)
