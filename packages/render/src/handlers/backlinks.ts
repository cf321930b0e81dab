import { autoref } from "@repydoc/autorefs";
import type { Block } from "@repydoc/docstrings";
import type { List, PhrasingContent } from "mdast";
import { inlineCode, joined, paragraph, section, text } from "../nodes.ts";
import type { Entry } from "../outline/entry.ts";
import type { Backlink, State } from "../state.ts";

const list = (items: Block[][]): List => ({
  type: "list",
  spread: false,
  children: items.map((children) => ({ type: "listItem", spread: false, children })),
});

const pageLink = ({ page, pageTitle }: Backlink) =>
  autoref({ identifier: "", page, optional: true }, [text(pageTitle)]);

function spotLink(backlink: Backlink): PhrasingContent {
  const { page, id, title, isObject } = backlink;
  if (!id || !title) return pageLink(backlink);
  return autoref({ identifier: id, page, optional: true }, [isObject ? inlineCode(title) : text(title)]);
}

/** The objects and the parts of pages that refer to this object. */
export function backlinks({ id, options }: Entry, state: State): Block[] {
  const found = id ? (state.backlinks?.(id) ?? []) : [];
  if (found.length === 0) return [];
  const flat = (it: Backlink) => [
    paragraph(
      it.isObject || !it.id || it.title === it.pageTitle
        ? [spotLink(it)]
        : joined([[pageLink(it)], [spotLink(it)]], " › "),
    ),
  ];
  const byPage = (page: string): Block[] => {
    const onPage = found.filter((it) => it.page === page);
    const spots = onPage.filter((it) => it.id).map((it) => [paragraph([spotLink(it)])]);
    return [paragraph([pageLink(onPage[0] as Backlink)]), ...(spots.length > 0 ? [list(spots)] : [])];
  };
  const items = options.backlinks === "tree" ? [...new Set(found.map((it) => it.page))].map(byPage) : found.map(flat);
  return [section("backlinks", state.title("used_by"), [list(items)])];
}
