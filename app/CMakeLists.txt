file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
add_executable(subendo-cli ${cli_sources})
target_link_libraries(subendo-cli PRIVATE subendo_storage)
target_compile_definitions(subendo-cli PRIVATE SUBENDO_WINDOW_PROGRAM="subendo${CMAKE_EXECUTABLE_SUFFIX}")
subendo_optimise(subendo-cli 1)

add_executable(subendo WIN32 window/main.cpp window/drawing.cpp window/reporting.cpp)
target_link_libraries(subendo PRIVATE subendo_ui)
subendo_optimise(subendo g)
