# `npm run package` builds, fills release/native, and then reads this file.
appId: app.casement.desktop
productName: Casement
copyright: MIT licence
icon: assets/icon.png
directories:
  output: release
  buildResources: assets

files:
  - assets/icon.png
  - dist/*.cjs
  - dist/renderer/**
  - dist/third-party-licences.txt
  - '!dist/{cli,library,robot}.cjs'
  - '!node_modules/koffi/{doc,lib,vendor}/**'
  - '!node_modules/koffi/src/**/*.{cc,hh,S,asm,inc,txt,def}'
  - '!node_modules/{@koromix,electron}/**'

# Windows Node cannot read the archive, and neither can a native module's loader.
asarUnpack:
  - dist/!(main|preload).cjs
  - node_modules/koffi/**

# npm installs koffi's binary for this machine only, so each build gets its own from here.
extraResources:
  - from: release/native/${os}-${arch}
    to: app.asar.unpacked/node_modules
npmRebuild: false

electronLanguages: en-US
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableCookieEncryption: true
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false

fileAssociations:
  - ext: wws
    name: Casement script
    description: Casement script
    mimeType: text/x-casement-script

win:
  target:
    - { target: nsis, arch: [x64, arm64] }
    - { target: portable, arch: [x64, arm64] }
nsis:
  artifactName: Casement-${version}-${arch}-setup.${ext}
  oneClick: false
  allowToChangeInstallationDirectory: true
portable:
  artifactName: Casement-${version}-${arch}-portable.${ext}

linux:
  target:
    - { target: AppImage, arch: [x64] }
    - { target: deb, arch: [x64] }
  # `casement` is the command line's name.
  executableName: casement-app
  category: Development
  maintainer: The Casement project
deb:
  recommends: [at-spi2-core, wine, wine64, wine64-preloader]

publish: null
