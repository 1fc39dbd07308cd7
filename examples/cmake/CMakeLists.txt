cmake_minimum_required(VERSION 3.13)
project(is-colour C)

find_package(fksgen 1.0 REQUIRED)

add_executable(is-colour main.c)
fksgen_add_table(is-colour colours.txt OPTIONS --contains-only)
