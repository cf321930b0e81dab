import { holderPath } from "@repydoc/model";
import { attempt } from "../find/search-paths.ts";
import { limits } from "../limits.ts";
import type { Lookup } from "../names/lookup.ts";
import { decodeSource } from "../read/decode.ts";
import { type Attachment, attachedIn, attachedTo } from "./attached.ts";
import { pythonOf } from "./from-dump.ts";
import type { Reader } from "./run.ts";
import { type Code, codeOf, remembered } from "./syntax/code.ts";

export interface SharedReader extends Reader {
  /** Empty for a module that has no Python source. */
  text(module: string): string;
  /** The docstrings that a package attaches to objects that have no Python source, by their paths. */
  attachments(name: string): Map<string, Attachment>;
}

/** What all the evaluations over these modules share. */
export const readerOf = remembered((lookup: Lookup): SharedReader => {
  const { world } = lookup;
  const { finder, sources, tracker } = world;
  const codes = tracker.memo<Code | undefined>("code");
  const attachments = tracker.memo<Map<string, Attachment>>("attached docstrings");

  // A name may be any string that the code has put together.
  const locate = (module: string) => (/^[\w-]+(?:\.[\w-]+){0,99}$/.test(module) ? finder.locate(module) : undefined);

  function textOf(module: string): string {
    const file = locate(module)?.source;
    const content = file?.endsWith(".py") ? attempt(() => sources.read(file)) : undefined;
    return content && content.length <= limits.bytes ? decodeSource(content).text : "";
  }

  function read(module: string): Code | undefined {
    const location = locate(module);
    const dumped = location?.dump ? world.module(module) : undefined;
    const file = location?.source;
    if (!dumped && !file?.endsWith(".py")) return undefined;
    const home = { module, package: location?.folders.length ? module : holderPath(module) };
    // The reader reports a file that is past its limits.
    return attempt(() => (dumped ? codeOf(pythonOf(dumped), home) : codeOf(textOf(module), { ...home, file })));
  }

  const reader: SharedReader = {
    lookup,
    code: (module) => codes(module, () => read(module)),
    freshCode: read,
    text: textOf,
    attachments: (name) => attachments(name, () => attachedIn(name, reader)),
    attached: (object, name) => attachedTo(object, name, reader),
  };
  return reader;
});
