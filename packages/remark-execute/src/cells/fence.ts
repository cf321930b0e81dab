import { nearest, type Problem } from "@repydoc/model";
import { readFenceInfo, readListing } from "@repydoc/remark-mkdocs";
import { badOption, type Cell, ignoredOption, layouts, type Run, withoutPrompts } from "./cell.ts";

const kinds = new Map<string, Run["kind"] | "markdown">([
  ["python", "fence"],
  ["py", "fence"],
  ["pycon", "prompts"],
  ["sh", "sh"],
  ["shell", "sh"],
  ["console", "sh"],
  ["bash", "bash"],
  ["md", "markdown"],
  ["markdown", "markdown"],
]);

/** `Source|Result`, parted at the first bar that is not escaped. */
const twoTitles = /^(.*?)(?<!\\)\|(.*)$/;

const isOn = (value = "") => !/^(no|off|false|0|)$/i.test(value);

/** A shell session's commands, without the output that its author wrote between them. */
function commandsOf(text: string): { code: string; shown: string } {
  const typed: string[] = [];
  let goesOn = false;
  const code = text.split("\n").map((line) => {
    const hasPrompt = !goesOn && /^[$%] /.test(line);
    if (!hasPrompt && !goesOn) return "";
    typed.push(line);
    goesOn = line.endsWith("\\");
    return hasPrompt ? line.slice(2) : line;
  });
  return { code: code.join("\n").trimEnd(), shown: typed.join("\n") };
}

function inputOf(lang: string, text: string): { code: string; shown: string } {
  if (lang === "console") return commandsOf(text);
  if (lang !== "pycon") return { code: text, shown: text };
  const code = withoutPrompts(text);
  const lines = code.split("\n");
  const typed = text.split("\n").filter((line, index) => lines[index] || /^(>>>|\.\.\.)\s*$/.test(line));
  return { code, shown: typed.join("\n") };
}

/** A fence in markdown-exec's syntax, if it asks to be run. `info` is all that follows its opening marks. */
export function readFence(info: string, text: string): Cell | undefined {
  const { lang = "", attributes } = readFenceInfo(info);
  const options = new Map(attributes);
  if (!isOn(options.get("exec"))) return undefined;
  const problems: Problem[] = [];

  function numberAt(name: string): number | undefined {
    const value = options.get(name);
    if (value === undefined || /^-?\d+$/.test(value)) return Number(value) || undefined;
    problems.push(badOption(`\`${name}\` takes a whole number, not \`${value}\``));
    return undefined;
  }
  function layoutOf(value: string): Cell["layout"] {
    const layout = layouts.find((it) => it === value);
    if (!layout) problems.push(badOption(`\`source\` cannot be \`${value}\``, nearest(value, [...layouts])));
    return layout ?? "above";
  }

  const kind = kinds.get(lang.toLowerCase());
  if (!kind) problems.push(badOption(`Only Python and shell examples can be run, not \`${lang || "plain text"}\``));
  if (!isOn(options.get("updatetoc") ?? "yes")) problems.push(ignoredOption("updatetoc"));
  const { code, shown } = inputOf(lang, text);
  const visible = shown.split("\n").filter((line) => !line.includes("markdown-exec: hide"));
  const value = visible.join("\n").replace(/^\n+/, "").trimEnd();
  const [source, result, id] = ["source", "result", "id"].map((name) => options.get(name) || undefined);
  const numbers = { columns: numberAt("width"), returncode: numberAt("returncode") };
  return {
    run: kind && kind !== "markdown" ? { kind, code, workdir: options.get("workdir"), ...numbers } : undefined,
    literal: kind === "markdown" ? text : undefined,
    session: options.get("session") || undefined,
    source: { type: "code", lang, meta: null, value },
    layout: source ? layoutOf(source) : kind ? undefined : "above",
    printed: isOn(options.get("html")) ? "html" : result ? { lang: result } : "markdown",
    listing: readListing(value, attributes),
    tabs: twoTitles
      .exec(options.get("tabs") ?? "")
      ?.slice(1)
      .map((title) => title.replaceAll("\\|", "|").trim()),
    idPrefix: options.get("idprefix") ?? (id && `${id}-`),
    skipped: 0,
    problems,
  };
}
