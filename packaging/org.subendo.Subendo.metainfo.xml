<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.subendo.Subendo</id>
  <name>Subendo</name>
  <summary>Myocardial oxygen supply and demand from pulse recordings</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Subendo computes the subendocardial viability ratio, systolic time intervals and pulse wave velocity from
      carotid, femoral and brachial recordings with ECG. The clinician confirms or corrects the landmarks, keeps a
      patient history and prints a report.
    </p>
    <p>It is not a certified medical device.</p>
  </description>
  <launchable type="desktop-id">org.subendo.Subendo.desktop</launchable>
  <provides>
    <binary>subendo</binary>
    <binary>subendo-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
