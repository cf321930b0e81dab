import * as z from "zod/mini";

export interface ExecuteSettings {
  /** @default the interpreter of the active environment or of `.venv`, or else `python3` */
  python?: string;
  /**
   * The seconds that one example may take.
   * @default 60
   */
  timeout?: number;
  /**
   * The folder of kept results, which a project commits.
   * @default "example-results"
   */
  results?: string;
}

const someText = z.string().check(z.minLength(1));

export const settingsShape = z.partial(
  z.strictObject({ python: someText, timeout: z.number().check(z.positive()), results: someText }),
);

/** The config's `execute`. */
export const executeShape = z.union([z.boolean(), settingsShape]);
