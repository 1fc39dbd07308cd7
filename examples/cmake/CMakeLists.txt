cmake_minimum_required(VERSION 3.13)
project(is-colour C)

# In a cross build too, the package is that of the machine that builds.
find_package(fksgen 1.0 REQUIRED NO_CMAKE_FIND_ROOT_PATH)

add_executable(is-colour main.c)
fksgen_add_table(is-colour colours.txt OPTIONS --contains-only)
