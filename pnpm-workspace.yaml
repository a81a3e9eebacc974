packages:
  - packages/*
  - apps/*
  - e2e

verifyDepsBeforeRun: install

allowBuilds:
  '@parcel/watcher': false
  bun: true
  core-js: false
  deno: true
  esbuild: true
  node: true
  pnpm: true
  sharp: false
  workerd: true
