import { relative, sep } from "node:path";

/** A breaking change or a docstring's mistake, ready to print. */
export interface Finding {
  /** Its kind or its rule. */
  id: string;
  /** What that kind or rule is about, in a sentence. */
  about: string;
  severity: "error" | "warning" | "note";
  path: string;
  message: string;
  file: string;
  line: number;
  column?: number;
  /** More lines, for the verbose format. */
  details: string[];
  /** What the JSON format holds. */
  data: object;
}

export interface Report {
  findings: Finding[];
  summary: string;
  /** Some of the package could not be read. */
  isIncomplete?: boolean;
}

/** CI services want a path from the top of the checkout, also for a file that was read from a ref. */
export function checkoutPath({ file }: Finding): string {
  const top = process.env.GITHUB_WORKSPACE || process.env.BUILD_SOURCESDIRECTORY || process.cwd();
  return relative(top, file)
    .replaceAll(sep, "/")
    .replace(/^(?:.*\/)?git:[^/]+\//, "");
}
