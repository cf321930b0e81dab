import { displayPath, distinctProblems, formatProblem, type Problem } from "@repydoc/model";
import { escapeHtml } from "../shell/markup.ts";

export const eventsPath = "/.repydoc/events";

/** A hidden tab lets go of its connection, since a browser has only six for one server. */
const reloadScript = (version: string) => `<script>{
let events;
const listen = () => {
  events?.close();
  if (document.hidden) return;
  events = new EventSource("${eventsPath}");
  events.onmessage = ({ data }) => data !== "${version}" && location.reload();
};
document.addEventListener("visibilitychange", listen);
listen();
}</script>`;

function problemList(problems: Problem[], cwd: string): string {
  const shown = distinctProblems(problems.map((it) => ({ ...it, file: it.file && displayPath(it.file, cwd) })));
  if (shown.length === 0) return "";
  const isError = (problem: Problem) => Number(problem.severity === "error");
  const items = shown.sort((a, b) => isError(b) - isError(a)).map((it) => `<li>${escapeHtml(formatProblem(it))}`);
  const summary = `<summary>${shown.length} ${shown.length === 1 ? "problem" : "problems"}</summary>`;
  const details = `<details${shown.some(isError) ? " open" : ""}>${summary}<ul tabindex="0">${items.join("")}</ul></details>`;
  return `<nav class="rp-problems" aria-label="Problems">${details}</nav>`;
}

/** What the server adds to a page: its problems, and the script that reloads it once the site is past `version`. */
export function withOverlay(html: string, problems: Problem[], version: string, cwd: string): string {
  const end = html.includes("</body>") ? html.lastIndexOf("</body>") : html.length;
  return html.slice(0, end) + problemList(problems, cwd) + reloadScript(version) + html.slice(end);
}
