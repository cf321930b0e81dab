import { displayPath, distinctProblems, escapeHtml, formatProblem, type Problem } from "@repydoc/model";
import { browserFiles } from "../site-files.ts";

export const eventsPath = "/.repydoc/events";

/** What a page was made from. A new `version` has it patched, and a new `frame` reloaded. */
export interface Stamp {
  version: string;
  frame: string;
}

const liveScript = ({ version, frame }: Stamp) =>
  `<script data-events="${eventsPath}" data-version="${version}" data-frame="${frame}">{${browserFiles("live.mjs")}}</script>`;

function problemList(all: Problem[], cwd: string): string {
  // Advice is for the terminal: it may never go away.
  const problems = all.filter(({ severity }) => severity !== "note");
  const shown = distinctProblems(problems.map((it) => ({ ...it, file: it.file && displayPath(it.file, cwd) })));
  if (shown.length === 0) return "";
  const isError = (problem: Problem) => Number(problem.severity === "error");
  const items = shown.sort((a, b) => isError(b) - isError(a)).map((it) => `<li>${escapeHtml(formatProblem(it))}`);
  const summary = `<summary>${shown.length} ${shown.length === 1 ? "problem" : "problems"}</summary>`;
  const details = `<details${shown.some(isError) ? " open" : ""}>${summary}<ul tabindex="0">${items.join("")}</ul></details>`;
  return `<nav class="rp-problems" aria-label="Problems">${details}</nav>`;
}

/** What the server adds to a page: its problems, and the script that keeps it up to date. */
export function withOverlay(html: string | Uint8Array, problems: Problem[], stamp: Stamp, cwd: string): Buffer {
  const bytes = Buffer.from(html);
  const end = bytes.lastIndexOf("</body>");
  const [before, after] = end < 0 ? [bytes, Buffer.alloc(0)] : [bytes.subarray(0, end), bytes.subarray(end)];
  return Buffer.concat([before, Buffer.from(problemList(problems, cwd) + liveScript(stamp)), after]);
}
