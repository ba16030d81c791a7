cmake_minimum_required(VERSION 3.18)
project(rfaudit VERSION 0.1.0 LANGUAGES C DESCRIPTION "Re-checks the arithmetic of RF exposure exhibits")

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
option(RFAUDIT_WERROR "Treat warnings as errors" OFF)
option(RFAUDIT_TESTS "Build the tests" OFF)
option(RFAUDIT_FUZZ "Build the targets of tests/fuzz with libFuzzer; needs clang and RFAUDIT_TESTS" OFF)
set(RFAUDIT_SANITIZE "" CACHE STRING "Value for -fsanitize=, such as address,undefined")

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_definitions(_GNU_SOURCE)
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes -Wmissing-prototypes
                    -Wformat=2 -Wundef -Wvla -fno-math-errno $<$<BOOL:${RFAUDIT_WERROR}>:-Werror>)
if(RFAUDIT_SANITIZE)
  add_compile_options(-fsanitize=${RFAUDIT_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer -g)
  add_link_options(-fsanitize=${RFAUDIT_SANITIZE})
endif()
if(RFAUDIT_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
  add_link_options(-fsanitize=fuzzer-no-link)
endif()

# The stages call each other's small functions millions of times.
include(CheckIPOSupported)
check_ipo_supported(RESULT has_ipo)
if(has_ipo AND NOT RFAUDIT_TESTS AND NOT RFAUDIT_SANITIZE AND CMAKE_BUILD_TYPE STREQUAL Release)
  set(CMAKE_INTERPROCEDURAL_OPTIMIZATION ON)
endif()

find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(LIBRARIES REQUIRED IMPORTED_TARGET
  expat
  jansson
  libpcre2-8
  libutf8proc
  libxxhash
  libzip
  nettle
  sqlite3
  uchardet
  yaml-0.1
)

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS src/*.c)
list(FILTER library_sources EXCLUDE REGEX "/src/cli/[^/]*$")
add_library(rfaudit_core STATIC ${library_sources})
target_include_directories(rfaudit_core PUBLIC src)
target_compile_definitions(rfaudit_core PUBLIC RFAUDIT_VERSION="${PROJECT_VERSION}")
target_link_libraries(rfaudit_core PUBLIC PkgConfig::LIBRARIES Threads::Threads m)

include(cmake/EmbedRules.cmake)
include(cmake/EmbedText.cmake)
embed_text(rfaudit_core HTML_STYLE ${PROJECT_SOURCE_DIR}/src/report/html/report.css)
embed_text(rfaudit_core HTML_SCRIPT ${PROJECT_SOURCE_DIR}/src/report/html/report.js)
embed_text(rfaudit_core CORPUS_STYLE ${PROJECT_SOURCE_DIR}/src/report/corpus/corpus.css)
embed_text(rfaudit_core STORE_SCHEMA ${PROJECT_SOURCE_DIR}/src/sweep/store/schema.sql)

file(GLOB cli_sources CONFIGURE_DEPENDS src/cli/*.c)
add_executable(rfaudit ${cli_sources})
target_link_libraries(rfaudit PRIVATE rfaudit_core)

target_link_options(rfaudit PRIVATE LINKER:--build-id) # tells a sweep that the program has changed
include(cmake/Install.cmake)

if(RFAUDIT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
