import { availableParallelism } from "node:os";
import { createPython } from "@repydoc/python";
import { digestOf } from "@repydoc/sources";
import type { Session } from "../cells/sessions.ts";
import type { Output } from "../kept/format.ts";
import { display, figures } from "./display.ts";
import { supervisor } from "./supervisor.ts";
import { worker } from "./worker.ts";

export interface Failure {
  /** A clause, such as Python's own last line. */
  cause: string;
  /** In the step's code, from 1. */
  line?: number | null;
}

/** What running one step gave. */
export interface Outcome {
  outputs: Output[];
  /** By the names that `outputs` have for them. */
  images: Map<string, Uint8Array>;
  failures: Failure[];
  /** The project's files that Python had loaded by then. */
  imported: string[];
}

export interface RunSettings {
  python?: string;
  timeout?: number;
  /** The folder that examples run in. */
  root: string;
  /** Where the project's own packages are. */
  paths: string[];
}

type Drawn = { kind: "image"; data: string; suffix: string; width: number | null };

interface Answer {
  session: number;
  key: string;
  outputs?: (Exclude<Output, { kind: "image" }> | Drawn)[];
  failures?: Failure[];
  imported?: string[];
  stopped?: "time" | "output" | "ended";
  status?: number;
}

const mostPrinted = 2 * 2 ** 20;

function outcomeOf({ key, outputs = [], failures = [], imported = [], stopped, status }: Answer, timeout: number) {
  const images = new Map<string, Uint8Array>();
  function named({ data, suffix, width }: Drawn): Output {
    const bytes = Buffer.from(data, "base64");
    const file = `${key}-${digestOf([bytes]).slice(0, 8)}.${suffix}`;
    images.set(file, bytes);
    return { kind: "image", file, ...(width && { width }) };
  }
  const causes = {
    time: `it did not end within ${timeout} s, which \`execute.timeout\` allows`,
    output: "it gave more than 2 MB of text, or 20 MB in all",
    ended: `Python ended with status ${status}`,
  };
  return {
    outputs: outputs.map((output) => (output.kind === "image" ? named(output) : output)),
    images,
    failures: stopped ? [{ cause: causes[stopped] }] : failures,
    imported,
  };
}

/**
 * Runs sessions side by side. Gives each session's outcomes by their keys, and for when some are absent, how Python
 * ended.
 */
export function runSessions(
  sessions: Session[],
  { python, timeout = 60, root, paths }: RunSettings,
): { outcomes: Map<string, Outcome>[]; ending: string } {
  const request = {
    sessions,
    timeout,
    // Examples often wait, so even a small machine gains from a few at once.
    width: Math.min(Math.max(availableParallelism(), 4), 8),
    worker: { paths, mostPrinted },
    programs: { repydoc_worker: worker, repydoc_display: display, repydoc_figures: figures },
  };
  // The supervisor times each step.
  const { told, ending } = createPython(python, root)(supervisor, request, Number.POSITIVE_INFINITY);
  const outcomes = sessions.map(() => new Map<string, Outcome>());
  for (const answer of told as Answer[]) outcomes[answer.session]?.set(answer.key, outcomeOf(answer, timeout));
  return { outcomes, ending };
}
