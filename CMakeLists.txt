cmake_minimum_required(VERSION 3.25)
include(cmake/releases.cmake)
project(Subendo VERSION ${newest_release} LANGUAGES CXX)

option(SUBENDO_WERROR "Treat warnings as errors" OFF)
option(SUBENDO_QUICK "Optimise only where it pays most, to compile sooner" OFF)
option(SUBENDO_FUZZ "Build the libFuzzer targets (needs Clang)" OFF)
set(SUBENDO_SANITIZE "" CACHE STRING "Sanitizers, as for -fsanitize")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
if(CMAKE_CXX_FLAGS MATCHES "(^| )-O")
    string(REPLACE "-O3" "" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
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
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # The first two let a second checkout use the cache; the third saves a run of the preprocessor.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1
        CCACHE_DEPEND=1 ${CCACHE})
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8 $<$<BOOL:${SUBENDO_WERROR}>:/WX>)
else()
    
    # Position-independent code would otherwise keep GCC from inlining any function that a header declares.
    add_compile_options(-fno-semantic-interposition)
    # Nothing reads errno or the floating-point flags. Without them more loops are vectorised, and no value changes.
    add_compile_options(-fno-math-errno -fno-trapping-math)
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

include(cmake/hardening.cmake)

include(GNUInstallDirs)
# Windows does without these, and the programs say so when asked: MATLAB 7.3 and SVG.
if(WIN32)
    set(SUBENDO_COMPLETE OFF)
    set(CMAKE_POSITION_INDEPENDENT_CODE OFF)
    # A whole library in one object has more sections than the usual format can number.
    add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wa,-mbig-obj>)
    add_compile_definitions(_USE_MATH_DEFINES NOMINMAX)
else()
    set(SUBENDO_COMPLETE ON)
    set(optional_qt_parts Svg)
endif()
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Network Sql Widgets PrintSupport Test ${optional_qt_parts})

# A target's optimisation level in a quick build: 3 for loops over samples, down to g for code whose time is all spent in
# libraries. Any other build leaves the level to its type, or to the packager's flags.
function(subendo_optimise target level)
    if(SUBENDO_QUICK AND NOT MSVC)
        target_compile_options(${target} PRIVATE -O${level})
    endif()
endfunction()

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(resources)
add_subdirectory(translations)
if(WIN32)
    add_subdirectory(packaging/windows)
else()
    add_subdirectory(packaging)
endif()
include(CTest)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()

# File by file, most of the time would go into these same headers.
if(NOT CMAKE_UNITY_BUILD)
    set(usual <QDateTime> <QJsonObject> <QStringList> <QVariant> <algorithm> <cmath> <functional> <map> <memory> <set>)
    foreach(target subendo_exam subendo_formats subendo_storage subendo-cli)
        target_precompile_headers(${target} PRIVATE ${usual})
    endforeach()
    target_precompile_headers(subendo_ui PRIVATE ${usual} <QLabel> <QLineEdit> <QPainter>)
    if(BUILD_TESTING)
        target_precompile_headers(core_tests PRIVATE ${usual} <QTest> <random>)
        target_precompile_headers(window_tests PRIVATE ${usual} <QTest> <QtWidgets> <random>)
    endif()
endif()
