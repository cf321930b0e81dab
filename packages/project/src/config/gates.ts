import * as z from "zod/mini";

const texts = z.array(z.string());

export const gatesShape = {
  check: z.partial(z.strictObject({ ignore: texts })),
  lint: z.partial(
    z.strictObject({
      disable: texts,
      ignore: texts,
      private: z.boolean(),
      fail_under: z.number().check(z.gte(0), z.lte(100)),
    }),
  ),
};

/** The config keys of the commands that guard a project. */
export interface GatesConfig {
  /** For `repydoc check`: the changes to leave out. */
  check?: { ignore?: string[] };
  /** For `repydoc lint`, as its flags of the same names. */
  lint?: { disable?: string[]; ignore?: string[]; private?: boolean; fail_under?: number };
}
