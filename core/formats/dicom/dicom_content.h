#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

/// What the module that links DCMTK hands to the DICOM reader: the attributes, not yet interpreted.
namespace subendo::dicom {

struct ChannelDefinition {
    std::string label;
    std::string source;
    /// A UCUM code; empty for an uncalibrated channel.
    std::string unit;
    double sensitivity = 1;
    double correction = 1;
    double baseline = 0;
    double timeSkewS = 0;
    double sampleSkew = 0;
    double offsetS = 0;
    double highPassHz = 0;
    double lowPassHz = 0;
    /// The values of Channel Status, with backslashes between them.
    std::string status;
};

/// An attribute's value, little-endian. A long one stays in the file.
struct Value {
    std::size_t size = 0;
    /// Gives nothing if it fails.
    std::function<std::string(std::size_t offset, std::size_t count)> read;
};

struct MultiplexGroup {
    bool derived = false;
    double rateHz = 0;
    double offsetMs = 0;
    std::uint32_t samples = 0;
    std::uint16_t statedChannels = 0;
    std::string sampleType;
    /// The channels are interleaved.
    Value data;
    Value padding;
    std::vector<ChannelDefinition> channels;
};

struct Content {
    /// DCMTK's words, if it could not read the file.
    std::string failure;
    /// The texts are in the file's own character set, which is not Latin-1, and could not be turned into UTF-8.
    bool foreignLetters = false;
    std::string patientId;
    std::string patientName;
    std::string sex;
    std::string birthDate;
    std::string acquired;
    std::string studyDate;
    std::string utcOffset;
    std::string sopClass;
    std::string sopInstance;
    std::vector<MultiplexGroup> groups;
};

extern "C" void subendoReadDicom(const std::filesystem::path::value_type* path, Content* content);

} // namespace subendo::dicom
