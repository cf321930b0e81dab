import type { Block } from "@repydoc/docstrings";
import { placeInDocstring } from "@repydoc/model";
import { parseDocs } from "../outline/docs.ts";
import type { Docs } from "../outline/entry.ts";
import type { HandlerInputs, SectionInput, State } from "../state.ts";
import { mistakesIn } from "./mistakes.ts";

/** Parameters that are documented outside the docstring join its list, or start one after the opening prose. */
function addDescribed(inputs: SectionInput[], state: State): void {
  const { object, path, options, describedParameters } = state.entry;
  const docstring = describedParameters[0]?.docstring;
  const docs = docstring && parseDocs({ docstring, owner: object, path }, options);
  const list = inputs.find((input) => input.kind === "parameters");
  if (list) list.withDescribed = true;
  else if (docs) {
    const afterProse = inputs.findIndex((input) => input.kind !== "text" && input.kind !== "admonition");
    inputs.splice(afterProse < 0 ? inputs.length : afterProse, 0, {
      kind: "parameters",
      items: [],
      line: 1,
      column: 1,
      docs,
      withDescribed: true,
    });
  }
}

/** The sections of docstrings, each through its handler, and their mistakes as problems. */
export function docstringSections(all: Docs[], state: State, withDescribed = false): Block[] {
  const inputs = all.flatMap((docs) => docs.sections.map((section): SectionInput => Object.assign({ docs }, section)));
  // What closes a class's docstring closes the merged one too, after the parameters of `__init__`.
  const closes = ({ docs, kind }: SectionInput) =>
    docs === all[0] && /^(examples|notes|see also|references)$/.test(kind);
  const closing = all.length > 1 ? inputs.findIndex(closes) : -1;
  if (closing >= 0) inputs.push(...inputs.splice(closing, (all[0]?.sections.length ?? 0) - closing));
  if (withDescribed) addDescribed(inputs, state);
  for (const docs of all) {
    for (const problem of mistakesIn(docs, state.collector)) {
      state.problems.push({ ...problem, ...placeInDocstring(docs.docstring, problem.line ?? 1, problem.column) });
    }
  }
  return inputs.flatMap((input) => state.handle(input.kind.replace(" ", "_") as keyof HandlerInputs, input));
}
