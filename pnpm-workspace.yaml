packages:
  - packages/*
  - apps/*
lockfileIncludeTarballUrl: false
ignoredBuiltDependencies:
  - esbuild
engineStrict: false
confirmModulesPurge: false
