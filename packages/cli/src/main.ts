#!/usr/bin/env node
import { CommanderError } from "commander";
import { exitCodes, printFailure } from "./output.ts";
import { createProgram } from "./program.ts";

// `repydoc dump | head` closes the pipe, which is no failure of ours.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) =>
    process.exit(error.code === "EPIPE" ? process.exitCode : printFailure(error)),
  );
}

// Node 20 has no cheap optimising compiler. In a run of a second or two, its costly one takes a third of the CPU time,
// mostly for code that is finished by then, so it is kept for what is really hot. Later versions lack this flag.
if (process.versions.node.startsWith("20."))
  process.getBuiltinModule("node:v8").setFlagsFromString("--interrupt-budget=1000000");

try {
  await createProgram().parseAsync();
} catch (error) {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? exitCodes.ok : exitCodes.usage;
  else process.exitCode = printFailure(error);
}
