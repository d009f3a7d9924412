; Lets players through Windows Firewall, so that the host meets no prompt.

!macro removeFirewallRules
  ; By program, which also clears a block left by a prompt that somebody once dismissed.
  nsExec::Exec '"$SYSDIR\netsh.exe" advfirewall firewall delete rule name=all program="$INSTDIR\${APP_EXECUTABLE_FILENAME}"'
  Pop $0
!macroend

!macro customInstall
  !insertmacro removeFirewallRules
  ; Windows calls every new Wi-Fi network public, so the rule has to cover those. There it admits the local subnet only.
  nsExec::Exec '"$SYSDIR\netsh.exe" advfirewall firewall add rule name="Partyline" dir=in action=allow program="$INSTDIR\${APP_EXECUTABLE_FILENAME}" profile=private,domain'
  Pop $0
  nsExec::Exec '"$SYSDIR\netsh.exe" advfirewall firewall add rule name="Partyline" dir=in action=allow program="$INSTDIR\${APP_EXECUTABLE_FILENAME}" profile=public remoteip=localsubnet'
  Pop $0
!macroend

!macro customUnInstall
  !insertmacro removeFirewallRules
!macroend
