import type { Block } from "@repydoc/docstrings";
import { causeOf, type Problem } from "@repydoc/model";
import { handlers } from "./handlers/index.ts";
import { describeEntry, type Member, type Rendered } from "./member.ts";
import { titleOf } from "./options/titles.ts";
import { type Entry, noteShown } from "./outline/entry.ts";
import type { Outline } from "./outline/outline.ts";
import { aliasTargetName } from "./outline/private-aliases.ts";
import { prose } from "./prose.ts";
import type { HandlerContext, HandlerInputs, SectionInput, State, Surroundings } from "./state.ts";

function contextOf(input: unknown, state: State): HandlerContext {
  const { object, path, options } = state.entry;
  const section =
    typeof input === "object" && input && "kind" in input && "docs" in input ? (input as SectionInput) : undefined;
  const docs = section?.docs ?? state.entry.docs[0];
  return { object, path, options, section, prose: (piece) => (docs ? prose(piece, docs, state) : []) };
}

function handle<Name extends keyof HandlerInputs>(name: Name, input: HandlerInputs[Name], state: State): Block[] {
  const builtIn = () => handlers[name](input, state);
  const custom = state.handlers?.[name];
  if (!custom) return builtIn();
  try {
    const blocks = [custom(contextOf(input, state), builtIn)].flat();
    if (blocks.every((block) => typeof block?.type === "string")) return blocks;
    throw new Error("it must return mdast nodes");
  } catch (error) {
    const message = `The \`${name}\` handler failed on \`${state.entry.path}\`: ${causeOf(error)}`;
    state.problems.push({ ruleId: "handler-failed", severity: "error", message });
    return builtIn();
  }
}

/** An outline as mdast, with the mistakes in the docstrings and files that it shows. */
export function render(outline: Outline, surroundings: Surroundings = {}): Rendered {
  const { root, collector, version } = outline;
  const problems: Problem[] = [];
  const modules = new Set<string>();
  const aliasTargets = new Map(
    root?.aliases.flatMap((alias) => alias.paths.map((path) => [path, aliasTargetName(alias, root)] as const)),
  );
  // A user's handler may look into all that it is given.
  const defer = surroundings.handlers ? undefined : surroundings.defer;

  function renderNow(entry: Entry, own: Problem[]): Block[] {
    const state: State = {
      collector,
      version,
      entry,
      problems: own,
      aliasTargets,
      options: entry.options,
      bindings: new Map(),
      handle: (name, input) => handle(name, input, state),
      title: (key) => titleOf(key, entry.options),
      render: renderEntry,
    };
    // Spreading would give each state a hidden class of its own in V8, which slows every handler.
    return Object.assign(state, surroundings).handle("object", entry);
  }

  const memberOf = (entry: Entry): Member => ({
    path: entry.path,
    settled: () => [...describeEntry(entry), JSON.stringify([version, [...aliasTargets]])],
    render() {
      const own: Problem[] = [];
      noteShown(entry, collector);
      return { nodes: renderNow(entry, own), problems: own };
    },
  });

  function renderEntry(entry: Entry): Block[] {
    if (!modules.has(entry.object.module)) problems.push(...collector.problems(entry.object));
    modules.add(entry.object.module);
    const isLeaf = entry.depth > 0 && entry.members.length === 0;
    return defer && isLeaf ? [defer(memberOf(entry))] : renderNow(entry, problems);
  }

  return { nodes: root ? renderEntry(root) : [], problems };
}
