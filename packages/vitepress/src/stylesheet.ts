import { readFileSync } from "node:fs";
import { stylesheetFile } from "@repydoc/host";

/** Our look, in the colours and measures of VitePress' default theme. */
const theme = `
:root {
  --rp-mono: var(--vp-font-family-mono, ui-monospace, monospace);
}

.vp-doc {
  --rp-surface: var(--vp-code-block-bg);
  --rp-line: var(--vp-c-divider);
  --rp-muted: var(--vp-c-text-2);
  --rp-blue: var(--vp-c-brand-1);
  --rp-purple: var(--vp-c-purple-1);
  --rp-green: var(--vp-c-green-1);
  --rp-orange: var(--vp-c-yellow-1);
  --rp-red: var(--vp-c-red-1);
}

.rp-signature pre {
  white-space: inherit;
}

.vp-doc * + .rp-directive > .rp-object {
  margin-top: 2rem;
}
`;

export const stylesheet = (): string => readFileSync(stylesheetFile(), "utf8") + theme;
