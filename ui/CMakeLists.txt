find_package(QCustomPlotQt6 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(subendo_ui STATIC ${sources})
set_target_properties(subendo_ui PROPERTIES AUTOMOC ON UNITY_BUILD_BATCH_SIZE 32)
target_link_libraries(subendo_ui PUBLIC subendo_storage Qt6::Widgets PRIVATE Qt6::PrintSupport $<TARGET_NAME_IF_EXISTS:Qt6::Svg> QCustomPlotQt6::QCustomPlotQt6)
subendo_optimise(subendo_ui g)
