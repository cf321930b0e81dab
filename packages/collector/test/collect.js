import { resolve, sep } from "node:path";
import { printExpression, printParameters } from "@repydoc/model";
import { createTracker, memorySources, trackSources } from "@repydoc/sources";
import { createCollector } from "../src/index.ts";

function dedent(text) {
  if (typeof text !== "string" || !text.startsWith("\n")) return text;
  const margin = /^ */.exec(text.slice(1))[0];
  return text
    .slice(1)
    .replace(new RegExp(`^${margin}`, "gm"), "")
    .replace(/ +$/, "");
}

/** A collector over files in memory, under `/src` unless their paths are absolute. One text is the module `m`. */
export async function collect(files, options = {}) {
  const entries = Object.entries(typeof files === "string" ? { "m.py": files } : files);
  const absolute = (path) => resolve("/src", path);
  const memory = memorySources(Object.fromEntries(entries.map(([path, text]) => [absolute(path), dedent(text)])));
  const opened = [];
  const read = (path) => {
    opened.push(path.replace(resolve("/src") + sep, "").replaceAll(sep, "/"));
    return memory.read(path);
  };
  const sources = trackSources({ ...memory, read }, createTracker());
  const collector = await createCollector({ paths: ["/src"], cwd: "/", sources, ...options });

  function get(identifier) {
    const resolution = collector.resolve(identifier);
    if (!resolution.found) throw new Error(resolution.message);
    return resolution.object;
  }
  const part = (prefix, expression) =>
    expression ? prefix + printExpression(collector.expression(expression.text)) : "";

  function signature({ parameters, returns }) {
    const parts = printParameters(parameters, (expression) => part("", expression));
    return `(${parts.join(", ")})${part(" -> ", returns)}`;
  }

  return {
    collector,
    opened,
    get,
    /** A function's signature, a class's constructor, or an attribute's type and value. */
    show(identifier) {
      const object = get(identifier);
      if (object.kind === "class")
        return signature(collector.initializer(object)).replace(/self(?:, )?| -> None$/g, "");
      return object.kind === "function"
        ? signature(object)
        : `${object.name}${part(": ", object.annotation)}${part(" = ", object.value)}`;
    },
    doc: (identifier) => get(identifier).docstring?.text,
    names: (identifier, more) => collector.members(get(identifier), more).map(({ name }) => name),
    publicNames: (identifier) =>
      collector
        .members(get(identifier))
        .filter((member) => member.public)
        .map(({ name }) => name),
    problems: (identifier) => collector.problems(get(identifier)).map(({ line, message }) => `${line}: ${message}`),
    edit(path, text) {
      memory.write(absolute(path), text);
      return sources.invalidate([absolute(path)]);
    },
  };
}
