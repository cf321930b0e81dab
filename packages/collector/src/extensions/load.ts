import { causeOf, nearest, type Problem } from "@repydoc/model";
import { importNamed } from "@repydoc/sources";
import { builtIns } from "./built-in/index.ts";
import type { Extension, ExtensionOptions, ExtensionSpec, LoadedExtension } from "./types.ts";

const hookNames = [
  "onNode",
  "onObject",
  "onModule",
  "onClass",
  "onFunction",
  "onAttribute",
  "onTypeAlias",
  "onAlias",
  "onClassMembers",
  "onModuleMembers",
  "onPackage",
] satisfies (keyof Extension)[];

interface Request {
  name: string;
  /** What was given in place of a name. */
  value?: unknown;
  options: ExtensionOptions | false;
}

function requestOf(spec: ExtensionSpec, index: number): Request {
  if (typeof spec === "string") return { name: spec, options: {} };
  const [entry, more] = typeof spec === "object" && spec?.constructor === Object ? Object.entries(spec) : [];
  if (entry && !more && /^(?:object|boolean)$/.test(typeof entry[1])) {
    return { name: entry[0], options: entry[1] === true ? {} : (entry[1] ?? {}) };
  }
  const name = spec?.name ?? (spec?.constructor === Object ? undefined : spec?.constructor.name);
  return { name: typeof name === "string" && name ? name : `extensions[${index}]`, value: spec ?? false, options: {} };
}

async function instanceOf(value: unknown, options: ExtensionOptions): Promise<Extension> {
  if (typeof value !== "function" && Object.keys(options).length > 0) throw new Error("it takes no options");
  const isClass = typeof value === "function" && /^class\b/.test(Function.prototype.toString.call(value));
  const made =
    typeof value !== "function" ? value : isClass ? Reflect.construct(value, [options]) : await value(options);
  if (typeof made !== "object" || !made) throw new Error("it is not an object with hooks");
  const keys = [...Object.keys(made), ...Object.getOwnPropertyNames(Object.getPrototypeOf(made) ?? {})];
  const unknown = keys.find((key) => /^on[A-Z_]/.test(key) && !hookNames.some((name) => name === key));
  const meant = unknown && nearest(unknown, hookNames);
  if (unknown) throw new Error(`\`${unknown}\` is not a hook${meant ? ` (\`${meant}\` is)` : ""}`);
  if (!hookNames.some((name) => typeof made[name] === "function")) throw new Error("it has no hooks");
  return made;
}

async function load({ name, value }: Request, options: ExtensionOptions, cwd: string): Promise<LoadedExtension> {
  const builtIn = value === undefined ? builtIns.get(name) : undefined;
  if (!builtIn) {
    const hooks = await instanceOf(value ?? (await importNamed(name, cwd)), options);
    return { name: hooks.name ?? name, hooks };
  }
  const unknown = Object.keys(options).find((option) => !builtIn.options?.includes(option));
  if (unknown) throw new Error(`it has no option \`${unknown}\``);
  return { name, hooks: builtIn.create(options), isBuiltIn: true };
}

/** The extensions that are asked for, in that order; then, with `defaults`, the built-ins that are not among them. */
export async function loadExtensions(
  specs: ExtensionSpec[],
  defaults: boolean,
  cwd: string,
): Promise<{ extensions: LoadedExtension[]; problems: Problem[] }> {
  const requests = specs.map(requestOf);
  const isAsked = (name: string) => requests.some((request) => request.name === name && request.value === undefined);
  const rest = defaults ? [...builtIns.keys()].filter((name) => !isAsked(name)) : [];
  const extensions: LoadedExtension[] = [];
  const problems: Problem[] = [];
  for (const request of [...requests, ...rest.map(requestOf)]) {
    const { name, options } = request;
    try {
      if (!options && !builtIns.has(name)) throw new Error("only a built-in one can be turned off");
      const isRepeat =
        request.value === undefined && builtIns.has(name) && extensions.some((other) => other.name === name);
      if (options && !isRepeat) extensions.push(await load(request, options, cwd));
    } catch (error) {
      const isAbsent = (error as NodeJS.ErrnoException)?.message?.startsWith(`Cannot find package '${name}'`);
      const message = `Cannot load the extension \`${name}\`: ${isAbsent ? "it is neither built in nor installed" : causeOf(error)}`;
      const suggestion = builtIns.has(name) ? undefined : nearest(name, builtIns.keys());
      problems.push({ ruleId: "extension-not-loaded", severity: "error", message, ...(suggestion && { suggestion }) });
    }
  }
  return { extensions, problems };
}
