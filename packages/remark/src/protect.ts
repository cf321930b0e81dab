import { pagePath, report } from "@repydoc/host";
import type { VFile } from "vfile";

/**
 * Keeps a bare `--output` from replacing a page's directives with what they show. The engine tells a plugin nothing of
 * its settings, but it sets `stored` just before it writes a file, when the destination is known.
 */
export function protectSource(file: VFile, isNested: boolean): void {
  const [source, { path, value }] = [pagePath(file), file];
  let stored = false;
  Object.defineProperty(file, "stored", {
    configurable: true,
    get: () => stored,
    set(writing: boolean) {
      stored = writing && pagePath(file) !== source;
      const advice = "leave `--output` out, and give repydoc an `out` folder";
      if (!stored && writing) {
        Object.assign(file, { path, value });
        const message = `\`--output\` would replace this page's directives and references, so it was left as it is; ${advice}`;
        report(file, { ruleId: "unsafe-output", severity: "error", message });
      } else if (stored && isNested) {
        const message = `\`--output\` puts all files into one folder, which breaks the links to this page; ${advice}`;
        report(file, { ruleId: "flattened-output", severity: "warning", message });
      }
    },
  });
}
