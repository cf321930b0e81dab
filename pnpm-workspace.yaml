packages:
  - packages/*
  - test
  - fixtures/sites/*
  - fixtures/versions/*

# The root `prepare` script runs pnpm, so pnpm must not run it in turn.
ignoreScripts: true
confirmModulesPurge: false

# The hosts are optional peers of the root package, and only the example sites install them.
autoInstallPeers: false
