import { causeOf, type PyModule } from "@repydoc/model";
import type { TrackedSources } from "@repydoc/sources";
import { emptyModule, readModule } from "../read/module.ts";
import { mergeStub } from "../read/stubs.ts";
import type { Parse } from "../syntax/parser.ts";
import type { Location } from "./finder.ts";

function readFile(path: string, file: string, sources: TrackedSources, parse: Parse): PyModule {
  let content: Uint8Array | undefined;
  try {
    content = sources.read(file);
  } catch (error) {
    const message = `Cannot read the file: ${causeOf(error)}`;
    return {
      ...emptyModule(path, file),
      problems: [{ ruleId: "unreadable-source", severity: "warning", message, file }],
    };
  }
  return readModule(path, file, content ?? new Uint8Array(), parse);
}

/** A module as its source and its stub have it. */
export function readLocation(path: string, location: Location, sources: TrackedSources, parse: Parse): PyModule {
  const [source, stub] = [location.source, location.stub].map((file) => file && readFile(path, file, sources, parse));
  if (source && stub) return mergeStub(source, stub);
  return source || stub || emptyModule(path, location.compiled ?? location.folders[0] ?? location.stubFolders[0] ?? "");
}
