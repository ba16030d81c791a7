pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)

# What the tests of several stages share.
file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_support PUBLIC rfaudit_core PkgConfig::CMOCKA)

# Each tests/STAGE/test_NAME.c is one cmocka program, linked with the other C files of its folder.
file(GLOB unit_tests CONFIGURE_DEPENDS */test_*.c)
foreach(source IN LISTS unit_tests)
  get_filename_component(name ${source} NAME_WE)
  get_filename_component(folder ${source} DIRECTORY)
  file(GLOB helpers CONFIGURE_DEPENDS ${folder}/*.c)
  list(FILTER helpers EXCLUDE REGEX "/test_[^/]*$")
  add_executable(${name} ${source} ${helpers})
  target_include_directories(${name} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_compile_definitions(${name} PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${name} PRIVATE test_support)
  add_test(NAME ${name} COMMAND ${name})
endforeach()

# Python tests that use the built program as its users do; tests/cli/harness.py serves them all.
find_program(PYTHON python3 REQUIRED)
file(GLOB program_tests CONFIGURE_DEPENDS cli/test_*.py corpus/test_*.py report/test_*.py sweep/test_*.py)
if(NOT RFAUDIT_SANITIZE) # these build their own copy, without sanitizers
  list(APPEND program_tests ${CMAKE_CURRENT_SOURCE_DIR}/install/test_install.py)
endif()
foreach(script IN LISTS program_tests)
  get_filename_component(name ${script} NAME_WE)
  get_filename_component(folder ${script} DIRECTORY)
  add_test(NAME ${name}.py COMMAND ${PYTHON} -B -m unittest ${name} WORKING_DIRECTORY ${folder})
  set_tests_properties(${name}.py PROPERTIES
    ENVIRONMENT "RFAUDIT=$<TARGET_FILE:rfaudit>;PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/cli")
endforeach()

add_subdirectory(fuzz)
