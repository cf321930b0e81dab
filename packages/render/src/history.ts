import type { PyObject } from "@repydoc/model";
import type { PhrasingContent } from "mdast";
import { badge } from "./nodes.ts";
import type { ObjectHistory, State, Versions } from "./state.ts";

export function versionBadges({ added, changed }: Versions, state: State): PhrasingContent[] {
  return [
    ...(added ? [badge(`${state.title("added_in")} ${added}`, "version")] : []),
    ...(changed ? [badge(`${state.title("changed_in")} ${changed}`, "version")] : []),
  ];
}

/** What the release tags say of an entry. A member that came with its class does not say so again. */
export function entryHistory(state: State): Partial<ObjectHistory> {
  const { object, depth } = state.entry;
  const historyOf = (it: PyObject | undefined) => it && state.history?.(it, state.version);
  if (!state.history) return {};
  const parent = state.collector.parent(object);
  if (object.name === "__init__") return { parameters: historyOf(parent)?.parameters };
  const own = historyOf(object) ?? {};
  const isEvident = depth > 0 && parent?.kind === "class" && historyOf(parent)?.added === historyOf(object)?.added;
  return isEvident ? { ...own, added: undefined } : own;
}
