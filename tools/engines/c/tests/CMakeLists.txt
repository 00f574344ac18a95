# Builds the tests against an unpacked archive, as a user's project would be built.
cmake_minimum_required(VERSION 3.16)
project(purview_tests C)
set(CMAKE_C_STANDARD 11)
add_compile_options(-Wall -Wextra -Wpedantic -Werror)

find_package(purview 0.1 REQUIRED)

add_executable(worlds worlds.c)
target_link_libraries(worlds purview::purview)
add_executable(errors errors.c)
target_link_libraries(errors purview::static pthread)
add_executable(play play.c)
target_link_libraries(play purview::purview pthread)
