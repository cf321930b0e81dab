import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { formatProblem, problemsOf } from "@repydoc/model";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { onTestFinished } from "vitest";
import remarkExecute from "../src/public.ts";

export const fence = (info, ...lines) => `\`\`\`${info}\n${lines.join("\n")}\n\`\`\`\n\n`;

/** A folder in which pages are rendered with the plugin alone. */
export function makeFolder(files = {}) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), "repydoc-")));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  function write(file, content) {
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    writeFileSync(join(cwd, file), content);
  }
  for (const [file, content] of Object.entries(files)) write(file, content);
  return {
    cwd,
    write,
    read: (file) => readFileSync(join(cwd, file), "utf8"),
    kept: () => readdirSync(join(cwd, "example-results")),
    async render(value, settings, path = "page.md") {
      const processor = unified().use(remarkParse).use(remarkExecute, settings).use(remarkRehype).use(rehypeStringify);
      const file = await processor.process({ cwd, path, value });
      const html = String(file);
      const text = html
        .replace(/<[^>]*>/g, " ")
        .replaceAll("&#x3C;", "<")
        .replace(/\s+/g, " ")
        .trim();
      return { html, text, problems: problemsOf(file).map(formatProblem) };
    },
  };
}

export const render = (...given) => makeFolder().render(...given);
