file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
add_executable(subendo-cli ${cli_sources})
target_link_libraries(subendo-cli PRIVATE subendo_study)

add_executable(subendo WIN32 window_main.cpp)
target_link_libraries(subendo PRIVATE subendo_ui)
