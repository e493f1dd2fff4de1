# By name, because a cross build needs the host's program.
find_program(LRELEASE lrelease HINTS ${QT_HOST_PATH}/lib/qt6/bin ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)
set(compiled ${CMAKE_CURRENT_BINARY_DIR}/subendo_it.qm)
add_custom_command(OUTPUT ${compiled} DEPENDS subendo_it.ts VERBATIM
    COMMAND ${LRELEASE} -silent ${CMAKE_CURRENT_SOURCE_DIR}/subendo_it.ts -qm ${compiled})
set_source_files_properties(${compiled} PROPERTIES QT_RESOURCE_ALIAS subendo_it.qm GENERATED ON)
add_library(subendo_translations OBJECT)
target_link_libraries(subendo_translations PRIVATE Qt6::Core)
qt_add_resources(subendo_translations translations PREFIX /translations FILES ${compiled})
target_link_libraries(subendo_exam INTERFACE subendo_translations $<TARGET_OBJECTS:subendo_translations>)
