cmake_minimum_required(VERSION 3.25)
project(Subendo VERSION 0.1.0 LANGUAGES CXX)

option(SUBENDO_WERROR "Treat warnings as errors" OFF)
option(SUBENDO_FUZZ "Build the libFuzzer targets (needs Clang)" OFF)
set(SUBENDO_SANITIZE "" CACHE STRING "Sanitizers, as for -fsanitize")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# Parsing Qt's headers and instantiating its templates once for many files is what makes the first build quick.
option(CMAKE_UNITY_BUILD "Compile several files as one" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_program(CCACHE ccache)
if(CCACHE)
    # The first two let a second checkout use the cache; the third saves a run of the preprocessor.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1
        CCACHE_DEPEND=1 ${CCACHE})
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8 $<$<BOOL:${SUBENDO_WERROR}>:/WX>)
else()
    string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
    # Position-independent code would otherwise keep GCC from inlining any function that a header declares.
    add_compile_options(-fno-semantic-interposition)
    add_compile_options(-Wall -Wextra -Wpedantic $<$<BOOL:${SUBENDO_WERROR}>:-Werror>)
endif()
if(SUBENDO_SANITIZE)
    add_compile_options(-fsanitize=${SUBENDO_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${SUBENDO_SANITIZE})
endif()
if(SUBENDO_FUZZ)
    add_compile_options(-fsanitize=fuzzer-no-link)
endif()

include(GNUInstallDirs)
find_package(PkgConfig REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Sql Widgets PrintSupport Svg Test LinguistTools)

# A target's optimisation level in a release: 3 for loops over samples, down to g, the quickest to compile, for code
# whose time is all spent in libraries.
function(subendo_optimise target level)
    if(NOT MSVC)
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O${level}>)
    endif()
endfunction()

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(resources)
add_subdirectory(translations)
add_subdirectory(packaging)
include(CTest)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
