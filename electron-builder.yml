# Read through scripts/distribution/pack.ts, which adds the Electron to pack with and the last touches.
appId: app.partyline.Partyline
productName: Partyline
copyright: © The Partyline authors
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
publish: null

directories:
  buildResources: assets

# Everything is bundled into dist, so there are no modules to copy or rebuild.
files:
  - dist/**
  - '!dist/types'
  - '!dist/cli.js'
  - assets/tray/**
  - assets/icons/**
npmRebuild: false
# The app speaks only English, so Chromium's other languages would never be shown in full.
electronLanguages: [en-US]

extraMetadata:
  desktopName: app.partyline.Partyline.desktop

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true

win:
  target: nsis
  icon: assets/icon.ico

nsis:
  # Only an installer for the whole machine has the rights to add a firewall rule.
  perMachine: true
  include: assets/installer.nsh

mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  icon: assets/icon.icns
  category: public.app-category.utilities
  # Signed ad hoc: Apple silicon runs nothing unsigned, and the hardened runtime needs a real identity.
  identity: '-'
  hardenedRuntime: false
  extendInfo:
    NSLocalNetworkUsageDescription: Partyline lets friends on your network find and join your party.
    NSBonjourServices: [_urp._tcp]

linux:
  # The deb is made by scripts/distribution/deb.ts, which needs no download.
  target: AppImage
  icon: assets/icons
  # A deb links this name into /usr/bin, and plain "partyline" is the command line's.
  executableName: partyline-desktop
  syncDesktopName: true
  category: Network;Game
  synopsis: Host a LAN party

toolsets:
  # Unlike the default, this AppImage needs no libfuse2, and keeps the sandbox wherever the system allows it.
  appimage: 1.0.3
