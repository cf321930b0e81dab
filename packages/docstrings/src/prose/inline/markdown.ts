import { updateAutoref } from "@repydoc/autorefs";
import { referenceFromMarkdown, referenceSyntax } from "@repydoc/remark-autorefs";
import type { PhrasingContent } from "mdast";
import { fromMarkdown, type Extension as TreeExtension } from "mdast-util-from-markdown";
import { gfmStrikethroughFromMarkdown } from "mdast-util-gfm-strikethrough";
import { gfmStrikethrough } from "micromark-extension-gfm-strikethrough";
import type { Construct, Extension, State as Step } from "micromark-util-types";
import { image, link } from "../links.ts";
import type { State } from "../state.ts";
import { normalName } from "../targets.ts";
import type { Atom, Run } from "./run.ts";

declare module "micromark-util-types" {
  interface TokenTypeMap {
    docstringAtom: "docstringAtom";
  }
}

/** Put around the text, so that micromark takes it as a paragraph whatever it starts with, and trims nothing. */
const [lead, trail] = ["x ", " x"];

/** Makes micromark step over each atom, found by its offset, as one token. */
function atomSyntax(atoms: Map<number, Atom>, source: string): Extension {
  const construct: Construct = {
    tokenize(effects, ok, nok) {
      const atom = atoms.get(this.now().offset);
      if (!atom) return nok;
      let left = atom.end - atom.start;
      const inside: Step = (code) => {
        // The title of a reference is read apart, and may end inside an atom.
        if (code === null) return nok(code);
        effects.consume(code);
        if (--left > 0) return inside;
        effects.exit("docstringAtom");
        return ok;
      };
      return (code) => {
        effects.enter("docstringAtom");
        return inside(code);
      };
    },
  };
  return {
    text: Object.fromEntries(Array.from(atoms.keys(), (offset) => [source.charCodeAt(offset), construct])),
    disable: { null: ["autolink", "htmlText"] },
  };
}

function atomFromMarkdown(atoms: Map<number, Atom>, made: Set<PhrasingContent>): TreeExtension {
  return {
    enter: {
      docstringAtom(token) {
        for (const node of atoms.get(token.start.offset)?.nodes ?? []) {
          const { position } = node;
          this.enter(node, token);
          this.exit(token);
          if (node.type === "text" || node.type === "inlineCode") continue;
          node.position = position;
          made.add(node);
        }
      },
    },
  };
}

/** The labels in the text that the docstring has a URL for. */
export function definedLabels(source: string, state: State): string[] {
  const labels = new Set(Array.from(source.matchAll(/\[([^[\]]+)\]/g), (match) => normalName(match[1] as string)));
  return [...labels].filter((label) => state.targets().links.get(label)?.url && !label.includes("\\"));
}

/** Reads a stretch of a run with micromark, for emphasis, links, references and entities. */
export function readMarkdown(run: Run, start: number, end: number, atoms: Atom[], state: State): PhrasingContent[] {
  const source = lead + run.source.slice(start, end) + trail;
  const shift = start - lead.length;
  const byOffset = new Map(atoms.map((atom) => [atom.start - shift, atom]));
  const made = new Set<PhrasingContent>();
  const definitions = definedLabels(source, state).map((label) => `\n\n[${label}]: #`);
  const [block] = fromMarkdown(source + definitions.join(""), {
    extensions: [referenceSyntax(), gfmStrikethrough({ singleTilde: false }), atomSyntax(byOffset, source)],
    mdastExtensions: [gfmStrikethroughFromMarkdown(), atomFromMarkdown(byOffset, made), referenceFromMarkdown()],
  }).children;

  const settle = (node: PhrasingContent): PhrasingContent[] => {
    if (made.has(node)) return [node];
    const spot = run.spotAt(Math.max(start, (node.position?.start.offset ?? 0) + shift));
    delete node.position;
    if ("children" in node) node.children = node.children.flatMap(settle);
    if (node.type === "autoref") updateAutoref(node, spot);
    if (node.type === "link") return link(node.url, node.children, spot, node.title);
    if (node.type === "image") return [image(node.url, node.alt ?? "", spot, node.title)];
    if (node.type !== "linkReference" && node.type !== "imageReference") return [node];
    const { url = "", title } = state.targets().links.get(normalName(node.label ?? "")) ?? {};
    if (node.type === "imageReference") return [image(url, node.alt ?? "", spot, title)];
    return url ? link(url, node.children, spot, title) : node.children;
  };
  const nodes = block?.type === "paragraph" ? block.children.flatMap(settle) : [];
  const [first, last] = [nodes[0], nodes.at(-1)];
  if (first?.type === "text") first.value = first.value.slice(lead.length);
  if (last?.type === "text") last.value = last.value.slice(0, -trail.length);
  return nodes;
}
