# A project that can do without irred. It writes whether it found one to the file "found".
cmake_minimum_required(VERSION 3.20)
project(optional LANGUAGES CXX)

find_package(irred QUIET)
if(irred_FOUND)
  file(WRITE ${PROJECT_BINARY_DIR}/found 1)
else()
  file(WRITE ${PROJECT_BINARY_DIR}/found 0)
endif()
