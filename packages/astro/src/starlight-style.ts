/** Adds to our stylesheet, so that code and boxes have Starlight's shapes and follow its theme. */
export const starlightStyle = `
.sl-markdown-content {
  --rp-mono: var(--__sl-font-mono);
  --rp-line: var(--sl-color-gray-5);
}

/* Names in a fixed-width font need less size than Starlight's headings have. */
.sl-markdown-content :is(h2.rp-heading, .level-h2:has(> .rp-heading)) {
  font-size: var(--sl-text-h3);
}

.sl-markdown-content :is(h3.rp-heading, .level-h3:has(> .rp-heading)) {
  font-size: var(--sl-text-h4);
}

.sl-markdown-content :is(h4.rp-heading, .level-h4:has(> .rp-heading)) {
  font-size: var(--sl-text-h5);
}

.sl-markdown-content .sl-heading-wrapper:has(> .rp-hidden) {
  height: 0;
  margin: 0;
  overflow: hidden;
}

.sl-markdown-content .rp-anchor + * {
  margin-top: 0;
}

.sl-markdown-content .rp-code {
  border: 1px solid var(--rp-line);
  border-radius: 0;
  background: var(--sl-color-gray-7, var(--sl-color-gray-6));
  font-size: var(--sl-text-code);
}

.sl-markdown-content .rp-object :is(.rp-code, .rp-type) a {
  color: var(--sl-color-text-accent);
}

/* Starlight has tabs for MDX alone. Ours look like those, and not like its \`details\`. */
:root .sl-markdown-content .rp-tab > .rp-tab-title::before {
  display: none;
}

:root .sl-markdown-content .rp-tabs > .rp-tab > .rp-tab-title {
  padding: 0.275rem 1.25rem;
  color: var(--sl-color-gray-3);
  font-size: 1em;
  font-weight: 400;
}

:root .sl-markdown-content .rp-tabs > .rp-tab[open] > .rp-tab-title {
  border-color: var(--sl-color-text-accent);
  color: var(--sl-color-white);
  font-weight: 600;
}

:root .sl-markdown-content :is(.rp-admonition, .rp-version) {
  padding: 0.75rem 1rem;
  border-left-width: 0.25rem;
  border-radius: 0;
  background: color-mix(in srgb, var(--rp-hue) 16%, transparent);
  color: var(--sl-color-white);
}
`;
