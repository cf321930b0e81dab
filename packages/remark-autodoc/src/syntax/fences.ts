import { readOpening } from "./line.ts";

/**
 * The lines, from 1, at which a `::: word` opens another tool's container: it has a closing fence, and the word names
 * no module. A closed `:::word`, with no space, is another tool's even if it does.
 */
export function foreignLines(markdown: string, isModule: (name: string) => boolean): Set<number> {
  const foreign = new Set<number>();
  if (!/::: *\r?$/m.test(markdown)) return foreign;
  const open: number[] = [];
  const modules: number[] = [];
  let codeFence = "";
  for (const [index, raw] of markdown.split(/\r\n?|\n/).entries()) {
    const line = raw
      .replace(/^[\s>]*(?:(?:[-*+]|\d+[.)]) +)?/, "")
      .replaceAll("\t", " ")
      .trimEnd();
    const fence = /^(`{3,}(?!.*`)|~{3,})/.exec(line)?.[0];
    if (codeFence) {
      if (fence === line && fence.startsWith(codeFence)) codeFence = "";
    } else if (fence) codeFence = fence;
    else if (/^:{3,}$/.test(line)) foreign.add(open.pop() ?? modules.pop() ?? 0);
    else if (line.startsWith(":::")) {
      const name = readOpening(line)?.identifier;
      if (!name && readOpening(line, isModule)) modules.push(index + 1);
      else if (!name || !(/[./:]/.test(name) || isModule(name))) open.push(index + 1);
    }
  }
  return foreign;
}
