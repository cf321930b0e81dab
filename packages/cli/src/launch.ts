#!/usr/bin/env node
// From version 22 on, Node can keep what it compiles. That must be asked for before the bundle is loaded.
import nodeModule from "node:module";

(nodeModule as { enableCompileCache?(): unknown }).enableCompileCache?.();
nodeModule.createRequire(import.meta.filename)("./main.cjs");
