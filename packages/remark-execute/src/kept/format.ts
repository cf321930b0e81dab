import { causeOf, isMapping } from "@repydoc/model";
import * as z from "zod/mini";

/** Raise it only with a reader for every earlier one: projects have committed these files. */
const formatVersion = 1;

const textKinds = ["printed", "stderr", "text", "markdown", "html", "latex", "svg"] as const;

/** One thing that a cell gave. A value's `text` is its `repr`. An image's `file` lies beside the result. */
export type Output =
  { kind: (typeof textKinds)[number]; text: string } | { kind: "image"; file: string; width?: number };

export interface KeptResult {
  /** The file that the cell was written in, from the project's folder, and for a docstring its object. */
  from: string;
  object?: string;
  code: string;
  outputs: Output[];
}

export const resultName = /^([\da-f]{16})\.json$/;
/** The result's key, and a digest of the image. */
export const imageName = /^([\da-f]{16})-[\da-f]{8}\.(?:png|jpg)$/;

export const isResultName = (name: string): boolean => resultName.test(name) || imageName.test(name);

/** Text is stored line by line, so that a diff can be read. */
const lines = z.pipe(
  z.array(z.string()),
  z.transform((each) => each.join("\n")),
);

const shape = z.object({
  from: z.string(),
  object: z.optional(z.string()),
  code: lines,
  outputs: z.array(
    z.union([
      z.object({ kind: z.enum(textKinds), text: lines }),
      z.object({ kind: z.literal("image"), file: z.string().check(z.regex(imageName)), width: z.optional(z.number()) }),
    ]),
  ),
});

export function printResult({ from, object, code, outputs }: KeptResult): string {
  const stored = outputs.map((output) => ("text" in output ? { ...output, text: output.text.split("\n") } : output));
  const whole = { repydoc_result: formatVersion, from, object, code: code.split("\n"), outputs: stored };
  return `${JSON.stringify(whole, null, 2)}\n`;
}

/** Why a file cannot be used, as a clause. A newer one is never written over. */
export interface Unusable {
  fault: string;
  isNewer?: boolean;
}

export function parseResult(text: string): KeptResult | Unusable {
  try {
    const data: unknown = JSON.parse(text);
    const version = isMapping(data) && data.repydoc_result;
    if (typeof version === "number" && version > formatVersion)
      return { fault: `has format ${version}, which needs a newer repydoc`, isNewer: true };
    const result = shape.safeParse(data);
    return version === formatVersion && result.success ? result.data : { fault: "is damaged" };
  } catch (error) {
    return { fault: `is damaged (${causeOf(error)})` };
  }
}
