set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
if(NOT MSVC)
    # The tests name only the members of a specification that matter to them.
    add_compile_options(-Wno-missing-field-initializers)
endif()


add_library(subendo_checks STATIC support/checks.cpp support/long_recording.cpp support/synth.cpp support/registry.cpp support/server.cpp
    support/peers.cpp support/wine.cpp)
target_link_libraries(subendo_checks PUBLIC subendo_storage Qt6::Network Qt6::Test)
target_compile_definitions(subendo_checks PUBLIC SUBENDO_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
if(SUBENDO_SANITIZE OR CMAKE_CXX_FLAGS MATCHES "coverage")
    target_compile_definitions(subendo_checks PUBLIC SUBENDO_INSTRUMENTED)
endif()
subendo_optimise(subendo_checks g)

file(GLOB window_test_files CONFIGURE_DEPENDS ui/test_*.cpp)
file(GLOB core_test_files CONFIGURE_DEPENDS */test_*.cpp)
list(FILTER core_test_files EXCLUDE REGEX "/tests/ui/[^/]+$")

if(SUBENDO_COMPLETE)
    target_compile_definitions(subendo_checks PUBLIC SUBENDO_COMPLETE)
else()
    # These need matio, which writes their files, or start servers. The real recordings are scored from outside.
    list(FILTER core_test_files EXCLUDE REGEX "test_(matlab|server|connecting|real_recordings|dcmtk_peers)\\.cpp")
    list(FILTER window_test_files EXCLUDE REGEX "test_(workstations|orders)\\.cpp")
endif()

add_executable(core_tests support/core_main.cpp ${core_test_files})
target_link_libraries(core_tests PRIVATE subendo_checks ${FLAC_LIBRARY} ${MATIO_LIBRARY} ${ZIP_LIBRARY} z)
target_include_directories(core_tests SYSTEM PRIVATE ${ZIP_INCLUDE_DIR})
add_executable(window_tests support/window_main.cpp support/window_driver.cpp ${window_test_files})
target_link_libraries(window_tests PRIVATE subendo_checks subendo_ui)

set(test_environment QT_QPA_PLATFORM=offscreen LC_ALL=C.UTF-8)
foreach(kind core window)
    set_target_properties(${kind}_tests PROPERTIES AUTOMOC ON)
    if(CMAKE_CROSSCOMPILING)
        set_target_properties(${kind}_tests PROPERTIES CROSSCOMPILING_EMULATOR wine)
    endif()
    subendo_optimise(${kind}_tests g)
    add_dependencies(${kind}_tests subendo-cli subendo)
    # Each file runs in a process of its own.
    foreach(file ${${kind}_test_files})
        cmake_path(GET file STEM name)
        if(name MATCHES "dcmtk_peers|orders")
            add_test(NAME ${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/support/isolated $<TARGET_FILE:${kind}_tests> ${name})
        else()
            add_test(NAME ${name} COMMAND ${kind}_tests ${name})
        endif()
        set_tests_properties(${name} PROPERTIES ENVIRONMENT "${test_environment}" TIMEOUT 1200)
    endforeach()
endforeach()
if(NOT SUBENDO_COMPLETE)
    return()
endif()

foreach(name test_store test_filing test_record test_durability test_model test_long_jobs test_sending)
    add_test(NAME ${name}_on_server COMMAND core_tests ${name})
    set_tests_properties(${name}_on_server PROPERTIES ENVIRONMENT "${test_environment};SUBENDO_TEST_STORE=server" TIMEOUT 1200)
endforeach()
# The longest start first.
set_tests_properties(test_model_on_server test_model test_study test_real_recordings test_durability test_server PROPERTIES COST 10)
set_tests_properties(test_real_recordings test_dcmtk_peers test_orders PROPERTIES SKIP_REGULAR_EXPRESSION "SKIP +: [A-Za-z]+::initTestCase")

if(SUBENDO_SANITIZE STREQUAL "thread")
    # TSan goes blind once QProcess has started a program, so these are the threaded tests that start none.
    add_test(NAME threads_batch COMMAND core_tests test_study theThreadCountDoesNotChangeTheRows aCancelledBatchStops)
    add_test(NAME threads_rows COMMAND core_tests test_long_jobs manyRowsComeInTheirOrder)
    add_test(NAME threads_helper COMMAND core_tests test_long_signals)
    add_test(NAME threads_window COMMAND window_tests test_workflow twoSitesAreCutFromOneRecording
        unsavedWorkSurvivesCancelAFailedSaveAndACrash
        aDamagedDatabaseIsExplainedAndCanBeRestored aCohortIsReviewedDoubtfulFirst)
    add_test(NAME threads_store COMMAND window_tests test_store_worker)
    set_tests_properties(threads_batch threads_helper threads_window threads_store PROPERTIES ENVIRONMENT "${test_environment}")
endif()

add_executable(simulate tools/simulate.cpp)
target_link_libraries(simulate PRIVATE subendo_checks)
subendo_optimise(simulate g)
foreach(tool benchmark pictures sheets)
    add_executable(${tool} EXCLUDE_FROM_ALL tools/${tool}.cpp support/window_driver.cpp)
    target_link_libraries(${tool} PRIVATE subendo_checks subendo_ui)
    add_dependencies(${tool} subendo-cli)
    subendo_optimise(${tool} g)
endforeach()

if(SUBENDO_FUZZ)
    add_executable(fuzz fuzz/fuzz.cpp)
    target_link_libraries(fuzz PRIVATE subendo_storage)
    target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
endif()
