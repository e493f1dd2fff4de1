; `build` defines VERSION, STAGE (the folder to install), REMOVALS (a script that names each of its files) and OUTPUT.
; The patients' data and the preferences lie elsewhere, and only files that were installed are ever deleted.
Unicode true
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma

!include MUI2.nsh
!include FileFunc.nsh
!define REGISTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Subendo"

Name "Subendo"
OutFile "${OUTPUT}"
BrandingText "Subendo ${VERSION}"
InstallDir "$LOCALAPPDATA\Programs\Subendo"
InstallDirRegKey HKCU "${REGISTRY}" InstallLocation

!define MUI_ICON subendo.ico
!define MUI_UNICON subendo.ico
!define MUI_FINISHPAGE_RUN "$INSTDIR\bin\subendo.exe"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(DataStays)"
!insertmacro MUI_PAGE_LICENSE "${STAGE}/licences/subendo.txt"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Italian

LangString DataStays ${LANG_ENGLISH} "Subendo will be removed. The patient database and your preferences stay."
LangString DataStays ${LANG_ITALIAN} "Subendo verrà rimosso. Il database dei pazienti e le preferenze restano."
LangString StillOpen ${LANG_ENGLISH} "Subendo is running. Save your work, close it, and try again."
LangString StillOpen ${LANG_ITALIAN} "Subendo è in esecuzione. Salvare il lavoro, chiuderlo e riprovare."

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "Subendo"
VIAddVersionKey /LANG=0 FileDescription "Subendo installer"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "The Subendo authors; GNU GPL, version 3 or later"

; A program that is running cannot be opened for writing.
!macro RequireClosed PROGRAM
    ${Do}
        ${IfNot} ${FileExists} "$INSTDIR\bin\${PROGRAM}"
            ${Break}
        ${EndIf}
        ClearErrors
        FileOpen $0 "$INSTDIR\bin\${PROGRAM}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillOpen)" /SD IDCANCEL IDRETRY +2
        Abort
    ${Loop}
!macroend

Section
    !insertmacro RequireClosed subendo.exe
    !insertmacro RequireClosed subendo-cli.exe
    ; Only the earlier version knows which files are its own.
    ${If} ${FileExists} "$INSTDIR\bin\subendo.exe"
    ${AndIf} ${FileExists} "$INSTDIR\uninstall.exe"
        ExecWait '"$INSTDIR\uninstall.exe" /S _?=$INSTDIR'
    ${EndIf}
    SetOutPath "$INSTDIR"
    File /r "${STAGE}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"

    ; The shortcut starts in this folder.
    SetOutPath "$PROFILE"
    CreateShortcut "$SMPROGRAMS\Subendo.lnk" "$INSTDIR\bin\subendo.exe"
    WriteRegStr HKCU "${REGISTRY}" DisplayName "Subendo"
    WriteRegStr HKCU "${REGISTRY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${REGISTRY}" DisplayIcon "$INSTDIR\bin\subendo.exe"
    WriteRegStr HKCU "${REGISTRY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${REGISTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${REGISTRY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${REGISTRY}" NoModify 1
    WriteRegDWORD HKCU "${REGISTRY}" NoRepair 1
    ${GetSize} "$INSTDIR" "/S=0K" $0 $1 $2
    WriteRegDWORD HKCU "${REGISTRY}" EstimatedSize $0
SectionEnd

Section Uninstall
    !insertmacro RequireClosed subendo.exe
    !insertmacro RequireClosed subendo-cli.exe
    !include "${REMOVALS}"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Subendo.lnk"
    DeleteRegKey HKCU "${REGISTRY}"
SectionEnd
