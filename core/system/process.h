#pragma once

namespace subendo {

/// Every program calls this first.
void prepareProcess();

/// Saves the costs that a program which runs for milliseconds cannot earn back.
void prepareForShortRun();

} // namespace subendo
