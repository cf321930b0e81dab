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

.vp-doc .rp-code {
  margin-block: 16px;
  padding: 16px 24px;
  font-size: var(--vp-code-font-size);
  line-height: var(--vp-code-line-height);
}

/* The theme's colour for code is that of its links. */
.vp-doc .rp-object code:is(.rp-name, .rp-type) {
  color: inherit;
}

.vp-doc .rp-labels {
  line-height: 24px;
}

/* As the theme's own containers */
.vp-doc :is(.rp-admonition, .rp-version) {
  padding: 12px 16px;
  border: 0;
  border-radius: 8px;
  background: color-mix(in srgb, var(--rp-hue) 12%, transparent);
  font-size: var(--vp-custom-block-font-size);
}

.vp-doc :is(.rp-admonition-title, .rp-version-title) {
  color: inherit;
  font-size: 1em;
  font-weight: 600;
}

.vp-doc :is(.rp-object dd, .rp-admonition, .rp-version) > p {
  line-height: 24px;
}

/* The theme hides all code in a group but its active child. Our tabs hold any content. */
.rp-group .vp-block div[class*="language-"] {
  display: block;
  border-radius: 8px;
}

.rp-group > .blocks > .vp-block:has(> div[class*="language-"]:only-child) {
  padding: 0;
}

.rp-group > .blocks > .vp-block > div[class*="language-"]:only-child {
  margin: 0;
}

.rp-signature pre {
  white-space: inherit;
}

.vp-doc * + .rp-directive > .rp-object {
  margin-top: 2rem;
}
`;

export const stylesheet = (): string => readFileSync(stylesheetFile(), "utf8") + theme;
