packages:
  - packages/*
  - apps/*
  - e2e

verifyDepsBeforeRun: install

allowBuilds:
  bun: true
  core-js: false
  deno: true
  esbuild: true
  node: true
  pnpm: true
  workerd: true
