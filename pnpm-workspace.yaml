packages:
  - packages/*
  - apps/*
  - tools/*
allowBuilds:
  esbuild: true
verifyDepsBeforeRun: false
