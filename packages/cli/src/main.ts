import { CommanderError } from "commander";
import { exitCodes, printFailure } from "./output.ts";
import { createProgram } from "./program.ts";

// `repydoc dump | head` closes the pipe, which is no failure of ours.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) =>
    process.exit(error.code === "EPIPE" ? process.exitCode : printFailure(error)),
  );
}

createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    // Commander has printed its own message, or the help.
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? exitCodes.ok : exitCodes.usage;
    else process.exitCode = printFailure(error);
  });
