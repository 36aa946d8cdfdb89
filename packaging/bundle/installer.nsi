; The Windows installer, for NSIS 3. make_bundle.py gives it VERSION, BUNDLE and OUTPUT.
; It installs for one user, so that it needs no administrator.
Unicode true
ManifestDPIAware true
RequestExecutionLevel user
Name "Stratohm ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Stratohm"

!define LISTING "Software\Microsoft\Windows\CurrentVersion\Uninstall\Stratohm"

LicenseData "${BUNDLE}\LICENSE.txt"
Page license
Page instfiles
UninstPage uninstConfirm
UninstPage instfiles

Section
  ; The libraries of an older version must not mix with these.
  RMDir /r "$INSTDIR\_internal"
  SetOutPath "$INSTDIR"
  File /r "${BUNDLE}\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  ; The shortcut starts in the folder that is current when it is made.
  SetOutPath "$DOCUMENTS"
  CreateShortcut "$SMPROGRAMS\Stratohm.lnk" "$INSTDIR\stratohm-window.exe"
  WriteRegStr HKCU "${LISTING}" DisplayName "Stratohm"
  WriteRegStr HKCU "${LISTING}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${LISTING}" DisplayIcon "$INSTDIR\stratohm-window.exe"
  WriteRegStr HKCU "${LISTING}" UninstallString '"$INSTDIR\uninstall.exe"'
SectionEnd

Section Uninstall
  ; Only what was installed, in case projects were saved beside it.
  RMDir /r "$INSTDIR\_internal"
  Delete "$INSTDIR\stratohm.exe"
  Delete "$INSTDIR\stratohm-window.exe"
  Delete "$INSTDIR\LICENSE.txt"
  Delete "$INSTDIR\THIRD-PARTY-NOTICES.txt"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\Stratohm.lnk"
  DeleteRegKey HKCU "${LISTING}"
SectionEnd
