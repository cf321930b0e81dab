import type { Block } from "@repydoc/docstrings";
import type { Signature } from "@repydoc/model";
import { parseDocs } from "../outline/docs.ts";
import { docstringSections } from "../sections/docstring.ts";
import type { State } from "../state.ts";
import { overloadsSpeak } from "./object.ts";

/** Each overload's signature, with its docstring if that says something of its own. */
export function overloads(signatures: Signature[], state: State): Block[] {
  const { entry, options } = state;
  const speak = overloadsSpeak(entry);
  return signatures.flatMap((signature, index) => {
    const { docstring } = signature;
    const blocks = state.handle("signature", signature);
    const own = entry.docs.find((docs) => docs.docstring.text === docstring?.text);
    if (!docstring || (own && !speak)) return blocks;
    // The first overload's docstring is the function's, whose items have the ids.
    const isFirst = own && signatures.findIndex((it) => it.docstring?.text === docstring.text) === index;
    const request = { docstring, signature, owner: entry.initializer ?? entry.object, path: entry.path, checked: true };
    const docs = isFirst
      ? own
      : { ...parseDocs({ ...request, idPrefix: `${entry.path}-${index + 1}` }, options), isOverload: true };
    return [...blocks, ...docstringSections([docs], state)];
  });
}
