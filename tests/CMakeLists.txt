set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
if(NOT MSVC)
    # The tests name only the members of a specification that matter to them.
    add_compile_options(-Wno-missing-field-initializers)
endif()

add_library(subendo_synth STATIC support/synth.cpp)
target_link_libraries(subendo_synth PUBLIC subendo_study)

add_executable(simulate tools/simulate.cpp)
target_link_libraries(simulate PRIVATE subendo_synth)
