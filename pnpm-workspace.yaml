packages:
  - packages/*
  - apps/*
ignoredBuiltDependencies:
  - msgpackr-extract
onlyBuiltDependencies:
  - esbuild
