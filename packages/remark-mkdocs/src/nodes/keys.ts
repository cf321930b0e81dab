import { decodeString } from "micromark-util-decode-string";
import { inlineElement, text } from "./build.ts";
import type { InlineElement } from "./types.ts";

const table = (pairs: string) => new Map(pairs.split(/\s+/).map((pair) => pair.split(/=(.*)/) as [string, string]));

/** Other names for a key. */
const aliases = table(`ctrl=control cmd=command opt=option win=windows esc=escape del=delete ins=insert return=enter
  back=backspace bksp=backspace spc=space tabulator=tab up=arrow-up down=arrow-down left=arrow-left right=arrow-right
  pg-up=page-up pg-dn=page-down prtsc=print-screen pipe=bar hyphen=minus dblquote=double-quote apps=context-menu
  menu=context-menu fn=function lbutton=left-button rbutton=right-button mbutton=middle-button`);

/** The keys that do not show their name. */
const labels = table(`control=Ctrl command=Cmd windows=Win escape=Esc delete=Del insert=Ins function=Fn alt-graph=AltGr
  arrow-up=Up arrow-down=Down arrow-left=Left arrow-right=Right context-menu=Menu backslash=\\ bar=| brace-left={
  brace-right=} bracket-left=[ bracket-right=] colon=: comma=, double-quote=" equal== exclam=! grave=\` greater=> less=<
  minus=- period=. plus=+ question=? semicolon=; single-quote=' slash=/ tilde=~ underscore=_`);

const titled = (name: string) => name.replace(/(^|-)(.)/g, (_, dash, letter) => (dash && " ") + letter.toUpperCase());

function key(written: string, names: Record<string, unknown>): InlineElement {
  if (/^["']/.test(written)) return inlineElement("kbd", {}, [text(decodeString(written.slice(1, -1)))]);
  const given = written.toLowerCase().replaceAll("_", "-");
  const name = aliases.get(given) ?? given;
  const label = Object.hasOwn(names, name) ? String(names[name]) : (labels.get(name) ?? titled(name));
  return inlineElement("kbd", { className: [`key-${name}`] }, [text(label)]);
}

/** `++ctrl+c++`. `names` has the labels of a project's own keys. */
export function keys(source: string, separator = "+", names: Record<string, unknown> = {}): InlineElement {
  const each = source.slice(2, -2).match(/"[^"]+"|'[^']+'|[\w-]+/g) ?? [];
  const children = each.flatMap((written, index) => [...(index > 0 ? [text(separator)] : []), key(written, names)]);
  const node = inlineElement("span", { className: ["rp-keys", "keys"] }, children);
  node.data.written = source;
  return node;
}
