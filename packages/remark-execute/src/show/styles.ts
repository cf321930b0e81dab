import type { Element, Root } from "hast";
import { selectAll } from "hast-util-select";

/** What colours, sets type in or rules a table. Nothing here can move an element out of its place. */
const allowedProperty =
  /^(color|background(-color|-image)?|font(-[a-z-]+)?|text-(align|decoration|indent|transform)|vertical-align|line-height|white-space|border(-(top|right|bottom|left))?(-(color|style|width))?|border-(collapse|spacing|radius)|(padding|margin)(-[a-z]+)?|((min|max)-)?(width|height)|caption-side|table-layout|overflow(-[xy])?)$/;

/** Words, numbers that are not negative, and colours. No function that fetches or computes is among them. */
function isAllowedValue(value: string): boolean {
  const bare = value.replace(/\b(rgba?|hsla?|linear-gradient)\(/gi, " ");
  return /^[\w\s#%.,'"/)-]+$/.test(bare) && !/(^|[^a-z])-[\d.]/i.test(bare);
}

function declarationsOf(text: string): [string, string][] {
  return text.split(";").flatMap((declaration) => {
    const [, name = "", written = ""] = /^\s*([\w-]+)\s*:(.*)$/s.exec(declaration) ?? [];
    const [property, value] = [name.toLowerCase(), written.replace(/!important/i, "").trim()];
    const isAllowed = property === "display" ? value === "none" : allowedProperty.test(property);
    return isAllowed && isAllowedValue(value) ? [[property, value] as [string, string]] : [];
  });
}

interface Rule {
  selector: string;
  declarations: [string, string][];
}

/** A stylesheet's plain rules. Those within `@media` and its like are left out. */
function rulesOf(sheet: string): Rule[] {
  const rules: Rule[] = [];
  let [depth, start, selectors] = [0, 0, ""];
  const text = sheet.replace(/\/\*[\s\S]*?(?:\*\/|$)/g, "");
  for (const { 0: mark, index } of text.matchAll(/[{};]/g)) {
    const piece = () => text.slice(start, index).trim();
    if (mark === "{" && depth++ === 0) selectors = piece();
    else if (mark === "}" && depth > 0 && --depth === 0) {
      const declarations = selectors.startsWith("@") ? [] : declarationsOf(piece());
      if (declarations.length > 0) for (const selector of selectors.split(",")) rules.push({ selector, declarations });
    } else if (depth > 0) continue;
    start = index + 1;
  }
  return rules;
}

function specificity({ selector }: Rule): number {
  const count = (pattern: RegExp) => selector.match(pattern)?.length ?? 0;
  return count(/#/g) * 10_000 + count(/[.[:]/g) * 100 + count(/(^|[\s>+~])[a-z]/gi);
}

/**
 * Each element's style as one attribute: what the tree's own stylesheets and its `style` give it, as far as that is
 * allowed. A stylesheet itself would reach the whole page, and some hosts refuse one there.
 */
export function stylesOf(tree: Root): (element: Element) => string | undefined {
  const sheets = selectAll("style", tree).flatMap(({ children }) =>
    children.map((it) => ("value" in it ? it.value : "")),
  );
  // pandas gives each cell a rule of its own, and a search for each would take long.
  const byId = new Map(selectAll("[id]", tree).map((element) => [`#${element.properties.id}`, [element]]));
  function matches(selector: string): Element[] {
    try {
      return byId.get(selector.trim()) ?? selectAll(selector, tree);
    } catch {
      // Such as `:hover`, which no attribute can express.
      return [];
    }
  }
  const given = new Map<Element, [string, string][]>();
  for (const { selector, declarations } of rulesOf(sheets.join("\n")).sort((a, b) => specificity(a) - specificity(b)))
    for (const element of matches(selector)) given.set(element, [...(given.get(element) ?? []), ...declarations]);

  return (element) => {
    const style = new Map<string, string>();
    for (const [name, value] of [...(given.get(element) ?? []), ...declarationsOf(String(element.properties.style))]) {
      // `border` undoes an earlier `border-top`, so the order counts.
      style.delete(name);
      style.set(name, value);
    }
    return Array.from(style, (declaration) => declaration.join(":")).join(";") || undefined;
  };
}
