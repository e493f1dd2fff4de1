#pragma once

#include "core/files/channel_guess.h"
#include "core/files/overview.h"
#include "core/files/trace_loader.h"

namespace subendo {

/// The files being imported and the recordings to be cut from them. No widgets.
class ImportModel {
public:
    struct File {
        QString path;
        DecimalMark decimalMark = DecimalMark::Detect;
        /// As read without a given rate, so channels of unknown rate have 0.
        RecordingFile content;
        Overview overview;

        [[nodiscard]] bool lacksRate() const { return content.blocks.front().front().rateHz == 0; }
    };

    struct Draft {
        Recording recording;
        std::size_t file = 0;
        /// The rate came from the signal's shape, and the user has not vouched for it yet.
        bool rateIsGuess = false;
        /// Nothing names the site.
        bool siteIsGuess = false;
        /// It has had its run proposed.
        bool placed = false;
    };

    /// Reads a file and proposes its recordings: as last time for a file of this layout, or else by names and shape.
    void addFile(const QString& path, DecimalMark decimalMark, Progress& progress);
    /// Gives the ECG of a file that holds nothing else to recordings that have none, as with one file a signal.
    void shareLoneEcg();
    /// Gives the new drafts of one site successive runs, in the order in which they were recorded, and sorts them all.
    void proposeRuns();
    /// Another recording from the same file, for the next free site.
    void duplicate(std::size_t draft);

    /// What stands in the way of importing a draft; empty if nothing does.
    [[nodiscard]] Text problem(std::size_t index) const;
    [[nodiscard]] const Block& blockOf(const Draft& draft) const;
    [[nodiscard]] const std::vector<SignalPtr>& overviewOf(const Draft& draft) const;
    /// The filters that the file claims for the draft's pulse.
    [[nodiscard]] SensorResponse prefilterOf(const Draft& draft) const;
    /// The draft's pulse is so short that it can only be one averaged beat.
    [[nodiscard]] bool holdsOneBeat(const Draft& draft) const;
    /// The patient's details that the files give, and the first date.
    [[nodiscard]] Patient patient() const;
    [[nodiscard]] QDate date() const;
    /// When the earliest recording began, if the files say.
    [[nodiscard]] QTime time() const;
    /// Says so if the files name different people.
    [[nodiscard]] Text conflictBetweenFiles() const;

    [[nodiscard]] std::vector<Recording> load(Progress& progress) const;
    void rememberMappings() const;

    std::vector<File> files;
    std::vector<Draft> drafts;
    /// The recordings that the exam already has.
    std::set<RecordingId> present;

private:
    [[nodiscard]] std::set<Site> takenSites() const;
    void applyRemembered(Draft& draft) const;

    std::vector<std::pair<std::size_t, std::size_t>> loneEcgs_;
};

} // namespace subendo
