import { toMarkdown } from "mdast-util-to-markdown";
import { expect, test } from "vitest";
import { proseToMarkdown } from "../src/index.ts";
import { blocksOf } from "./read.js";

test.each([
  [".. note:: Mind it.", "> [!NOTE]\n> Mind it."],
  ['!!! warning "Sharp"\n    Mind it.', "> [!WARNING]\n> **Sharp**\n>\n> Mind it."],
  [".. seealso:: That.", "> **See also**\n>\n> That."],
  [".. versionadded:: 2.1", "> **Added in version 2.1**"],
  ["term\n    Meaning.", "* term\n\n  Meaning."],
  ['=== "A"\n    a\n=== "B"\n    b', "**A**\n\na\n\n**B**\n\nb"],
  [":kbd:`Esc` and :math:`x`", "<kbd>Esc</kbd> and $x$"],
  ["== ==\na  b\n== ==", "|   |   |\n| - | - |\n| a | b |"],
  ["See [1]_.\n\n.. [1] One.", 'See <sup>[\\[1\\]](#note-1)</sup>.\n\n* <a id="note-1"></a>\\[1]\n\n  One.'],
])("%j", (text, expected) => {
  expect(toMarkdown({ type: "root", children: blocksOf(text) }, { extensions: [proseToMarkdown()] })).toBe(
    `${expected}\n`,
  );
});
