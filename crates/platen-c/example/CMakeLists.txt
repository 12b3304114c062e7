cmake_minimum_required(VERSION 3.14)
project(receipt C)

include(FetchContent)
# A project of your own has GIT_REPOSITORY and GIT_TAG in place of SOURCE_DIR.
FetchContent_Declare(platen SOURCE_DIR "${CMAKE_CURRENT_SOURCE_DIR}/../../..")
FetchContent_MakeAvailable(platen)

add_executable(receipt receipt.c)
target_link_libraries(receipt PRIVATE platen::platen)
