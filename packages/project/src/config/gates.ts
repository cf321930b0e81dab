import * as z from "zod/mini";

const texts = z.array(z.string());

export const gatesShape = {
  check: z.partial(z.strictObject({ ignore: texts, fail_on: z.enum(["runtime", "typing", "maybe", "never"]) })),
  lint: z.partial(
    z.strictObject({
      select: texts,
      baseline: z.string(),
      disable: texts,
      ignore: texts,
      private: z.boolean(),
      fail_under: z.number().check(z.gte(0), z.lte(100)),
    }),
  ),
};

/** The config keys of the commands that guard a project. */
export interface GatesConfig {
  /** For `repydoc check`, as its flags of the same names. */
  check?: { ignore?: string[]; fail_on?: "runtime" | "typing" | "maybe" | "never" };
  /** For `repydoc lint`, as its flags of the same names. */
  lint?: {
    select?: string[];
    baseline?: string;
    disable?: string[];
    ignore?: string[];
    private?: boolean;
    fail_under?: number;
  };
}
