import { causeOf, nearest } from "@repydoc/model";
import * as z from "zod/mini";

const flag = z.optional(z.boolean());
const objectShape = {
  path: z.string(),
  members: z.optional(z.nullable(z.union([z.boolean(), z.array(z.string())]))),
  filters: z.optional(z.nullable(z.array(z.string()))),
  inherited_members: flag,
  new_path_syntax: flag,
  docstring_style: z.optional(z.enum(["google", "numpy", "restructured-text", "markdown"])),
  docstring_options: z.optional(z.nullable(z.strictObject({ replace_admonitions: flag, trim_doctest_flags: flag }))),
};
const requestSchema = z.object({ objects: z.array(z.strictObject(objectShape)) });

export type ObjectRequest = z.infer<typeof requestSchema>["objects"][number];

/** A request that cannot be answered, through its own fault. */
export class RequestError extends Error {}

function describe(issue: z.core.$ZodIssue): string {
  const place = issue.path.length > 0 ? `\`${issue.path.join(".")}\`` : "The request";
  if (issue.code === "invalid_type") return `${place} must be of the type ${issue.expected}`;
  if (issue.code === "invalid_value") return `${place} must be one of ${issue.values.join(", ")}`;
  if (issue.code !== "unrecognized_keys") return `${place} must be true, false or a list of names`;
  const [key = ""] = issue.keys;
  const meant = nearest(key, Object.keys(objectShape));
  return `${place} has the unknown option \`${key}\`${meant ? `; did you mean \`${meant}\`?` : ""}`;
}

export function readRequest(text: string): ObjectRequest[] {
  let value: unknown;
  try {
    value = JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new RequestError(`The request is not valid JSON: ${causeOf(error)}`);
  }
  const result = requestSchema.safeParse(value);
  if (!result.success) throw new RequestError(result.error.issues.map(describe).join("; "));
  return result.data.objects;
}

/** A regular expression in Python's spelling. */
function pythonPattern(written: string): RegExp {
  const [, flags = "", body = ""] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(written) ?? [];
  const spellings: Record<string, string> = { "\\A": "^", "\\Z": "$", "(?P<": "(?<" };
  try {
    return new RegExp(
      body.replace(/\\.|\(\?P</g, (part) => spellings[part] ?? part),
      flags,
    );
  } catch (error) {
    throw new RequestError(`The filter \`${written}\` cannot be read: ${causeOf(error)}`);
  }
}

/** The last filter that matches a name decides; one that starts with `!` drops it. */
export function nameFilter(filters: string[]): (name: string) => boolean {
  const rules = filters.map((filter) => ({
    keeps: filter[0] !== "!",
    pattern: pythonPattern(filter.replace(/^!+/, "")),
  }));
  return (name) => rules.findLast(({ pattern }) => pattern.test(name))?.keeps ?? true;
}
