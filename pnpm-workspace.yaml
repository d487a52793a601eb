packages:
  - packages/*
  - apps/*
  - examples/live
ignoredBuiltDependencies:
  - msgpackr-extract
onlyBuiltDependencies:
  - esbuild
