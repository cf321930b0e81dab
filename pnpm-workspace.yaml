packages:
  - packages/*
  - test
  - fixtures/sites/*

# The root `prepare` script runs pnpm, so pnpm must not run it in turn.
ignoreScripts: true
confirmModulesPurge: false
