export { readDump } from "./read.ts";
export { type DumpOptions, dumpCollectorOptions, dumpModule } from "./write.ts";
