import * as z from "zod/mini";
import type { Addition } from "../additions.ts";
import { formatVersion, type Snapshot, usualKind } from "./format.ts";

const name = z.string().check(z.regex(/^[\p{ID_Start}_]\p{ID_Continue}*$/u));
const path = z.string().check(z.regex(/^[\p{ID_Continue}-]+(?:\.[\p{ID_Continue}-]+){0,99}$/u));
const text = z.optional(z.string());
const texts = z.optional(z.array(z.string()));
const flag = z.optional(z.boolean());

const parameter = z.strictObject({
  name: z.string(),
  kind: z._default(
    z.enum(["positional-only", usualKind, "variadic positional", "keyword-only", "variadic keyword"]),
    usualKind,
  ),
  annotation: text,
  default: text,
});

/** Classes nest only so deep, which spares the stack. */
function additions(depth: number): z.ZodMiniType<Addition[] | undefined> {
  if (depth === 0) return z.optional(z.never());
  const addition = z.strictObject({
    name,
    kind: z.optional(z.enum(["class", "function", "attribute", "alias"])),
    target: text,
    public: flag,
    declaredBy: text,
    labels: texts,
    bases: texts,
    parameters: z.optional(z.array(parameter)),
    type: text,
    value: text,
    doc: texts,
    replaces: text,
    members: additions(depth - 1),
  });
  return z.optional(z.array(addition));
}

const shape = z.strictObject({
  repydoc_snapshot: z.literal(formatVersion),
  inspected: z.array(path),
  modules: z.array(
    z.strictObject({
      name: path,
      sources: text,
      skipped: flag,
      doc: texts,
      replaces: text,
      exports: texts,
      members: additions(20),
    }),
  ),
});

/** Throws, with the cause and the way out, if the text is no snapshot that this version can read. */
export function parseSnapshot(content: string): Snapshot {
  const remedy = "run `repydoc inspect` to write it again";
  let data: { repydoc_snapshot?: unknown } | null;
  try {
    data = JSON.parse(content);
  } catch (error) {
    throw new Error(`it is not JSON (${(error as Error).message}); ${remedy}`);
  }
  const version = data?.repydoc_snapshot;
  if (typeof version !== "number") throw new Error("it is some other JSON file; name another in `inspect.snapshot`");
  if (version > formatVersion)
    throw new Error(`it has format ${version}, and this repydoc reads format ${formatVersion}; update repydoc`);
  const result = shape.safeParse(data);
  if (!result.success) throw new Error(`it is damaged at \`${result.error.issues[0]?.path.join(".")}\`; ${remedy}`);
  return result.data;
}
