#pragma once

#include "core/store/database.h"

namespace subendo {

/// Each includes the ones before it.
enum class Rights {
    None,
    /// Looks, prints and exports.
    Reader,
    /// Files, edits and signs.
    Reviewer,
    /// Merges and deletes patients, and moves signed exams.
    Administrator,
};

/// Makes the group roles DATABASE_reader, DATABASE_reviewer and DATABASE_administrator where they are missing, grants
/// them their rights, and puts each of the login roles into one of them. All or nothing, and safe to repeat.
void setUpRights(Database& database, const std::map<QString, Rights>& people);

/// The rights of each login that has any.
[[nodiscard]] std::map<QString, Rights> peopleOf(Database& database);

[[nodiscard]] bool ownsTables(Database& database);

} // namespace subendo
