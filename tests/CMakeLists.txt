set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
if(NOT MSVC)
    # The tests name only the members of a specification that matter to them.
    add_compile_options(-Wno-missing-field-initializers)
endif()

add_library(subendo_synth STATIC support/synth.cpp)
target_link_libraries(subendo_synth PUBLIC subendo_study)

add_executable(simulate tools/simulate.cpp)
target_link_libraries(simulate PRIVATE subendo_synth)

add_library(subendo_checks STATIC support/checks.cpp)
target_link_libraries(subendo_checks PUBLIC subendo_synth Qt6::Test)
target_compile_definitions(subendo_checks PUBLIC SUBENDO_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_precompile_headers(subendo_checks PRIVATE <QTest> <QJsonObject> <QProcess> <QRegularExpression> <QTemporaryDir> <random> <set> <span>)

add_library(subendo_window_driver STATIC support/window_driver.cpp)
target_link_libraries(subendo_window_driver PUBLIC subendo_checks subendo_ui)

set(test_environment QT_QPA_PLATFORM=offscreen LC_ALL=C.UTF-8)

# One program for each test_*.cpp.
file(GLOB test_files CONFIGURE_DEPENDS */test_*.cpp)
foreach(file ${test_files})
    cmake_path(GET file STEM name)
    add_executable(${name} ${file})
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    if(name MATCHES "review|workflow")
        target_link_libraries(${name} PRIVATE subendo_window_driver)
    else()
        target_link_libraries(${name} PRIVATE subendo_checks)
        target_precompile_headers(${name} REUSE_FROM subendo_checks)
    endif()
    add_dependencies(${name} subendo-cli subendo)
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "${test_environment}" TIMEOUT 1200)
endforeach()
set_tests_properties(test_real_recordings PROPERTIES SKIP_REGULAR_EXPRESSION "SKIP +:")

if(SUBENDO_SANITIZE STREQUAL "thread")
    # TSan goes blind once QProcess has started a program, so these are the threaded tests that start none.
    add_test(NAME threads_batch COMMAND test_study theThreadCountDoesNotChangeTheRows aCancelledBatchStops)
    add_test(NAME threads_window COMMAND test_workflow twoSitesAreCutFromOneRecording editingASignedExamMakesARevision
        unsavedWorkSurvivesCancelAFailedSaveAndACrash aDamagedDatabaseIsExplainedAndCanBeRestored
        aCohortIsReviewedDoubtfulFirst)
    set_tests_properties(threads_batch threads_window PROPERTIES ENVIRONMENT "${test_environment}")
endif()

add_executable(benchmark tools/benchmark.cpp)
target_link_libraries(benchmark PRIVATE subendo_window_driver)

if(SUBENDO_FUZZ)
    add_executable(fuzz fuzz/fuzz.cpp)
    target_link_libraries(fuzz PRIVATE subendo_study)
    target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
endif()

pkg_check_modules(FLAC REQUIRED IMPORTED_TARGET flac)
target_link_libraries(test_formats PRIVATE PkgConfig::FLAC)
target_link_libraries(test_matlab PRIVATE ${MATIO_LIBRARY})
target_link_libraries(test_containers PRIVATE ${ZIP_LIBRARY} z)
