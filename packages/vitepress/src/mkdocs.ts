import { join, posix } from "node:path";
import type { Box, Fence, MkdocsHost, Problem, SidebarEntry, Site, Tab } from "@repydoc/host";
import type { Nodes, Root, RootContent } from "mdast";
import type { SidebarItem, UserConfig } from "./host-types.ts";

const element = (hName: string, hProperties: object, children: RootContent[] = []) =>
  ({ type: "blockElement", data: { hName, hProperties }, children }) as RootContent;

function box({ kind, title, children, folding }: Box): RootContent {
  if (folding) {
    const properties = { className: ["details", "custom-block"], open: folding === "open" };
    return element("details", properties, [element("summary", {}, title), ...children]);
  }
  const head = title.length > 0 ? [element("p", { className: ["custom-block-title"] }, title)] : [];
  return element("div", { className: [kind === "note" ? "info" : kind, "custom-block"] }, [...head, ...children]);
}

/** The theme's code group, which takes any content. `nameGroups` ties its buttons together. */
function tabs(entries: Tab[]): RootContent {
  const buttons = entries.flatMap(({ title, isSelected }) => [
    element("input", { type: "radio", checked: isSelected }),
    element("label", {}, title),
  ]);
  const blocks = entries.map(({ children, isSelected }) =>
    element("div", { className: ["vp-block", ...(isSelected ? ["active"] : [])] }, children),
  );
  return element("div", { className: ["vp-code-group", "vp-adaptive-theme", "rp-group"] }, [
    element("div", { className: ["tabs"] }, buttons),
    element("div", { className: ["blocks"] }, blocks),
  ]);
}

function fence({ code, title, marked, firstLine }: Fence): RootContent {
  const info = `${code.lang ?? "txt"}${firstLine ? `:line-numbers=${firstLine}` : ""} ${marked}`.trim();
  const plain = { ...code, data: { ...code.data, info } };
  // Only a code group has titles.
  return title ? tabs([{ title: [{ type: "text", value: title }], children: [plain], isSelected: true }]) : plain;
}

function nameGroups(tree: Root): void {
  let count = 0;
  function name(node: Nodes): void {
    if (!("children" in node)) return;
    if (node.children[0]?.data?.hName === "input") {
      const group = `rp-group-${count++}`;
      for (const [index, { data }] of node.children.entries()) {
        const id = `${group}-${index >> 1}`;
        Object.assign(data?.hProperties ?? {}, index % 2 === 0 ? { name: group, id } : { htmlFor: id });
      }
    }
    node.children.forEach(name);
  }
  name(tree);
}

/** Vue takes neither within a template. */
function dropScripts(node: Nodes): Problem[] {
  if (node.type !== "html") return "children" in node ? node.children.flatMap(dropScripts) : [];
  const written = node.value;
  node.value = written.replace(/<(script|style)\b[\s\S]*?(<\/\1\s*>|$)/gi, "");
  const message = "VitePress runs no `<script>` or `<style>` within a page, so it is left out; move it to the theme";
  const place = node.data?.place ?? { line: node.position?.start.line };
  return node.value === written ? [] : [{ ruleId: "not-moved", severity: "note", message, ...place }];
}

/** The default theme's containers and code groups. */
export const vitepressForms: MkdocsHost = {
  box,
  tabs,
  fence,
  finish(tree) {
    nameGroups(tree);
    return dropScripts(tree);
  },
  showsTitle: false,
};

/** Leaves out what the MkDocs config does and, unless the site has `rewrites`, gives each page the address that it had. */
export function mkdocsSettings({ mkdocs, project }: Site, { srcExclude = [], rewrites }: UserConfig): UserConfig {
  const excluded = (mkdocs?.excluded() ?? []).map((file) => file.replace(/[^\w/.-]/g, "\\$&"));
  function addressOf(file: string): string {
    const page = mkdocs?.page(join(project.config.docs ?? "", file));
    const isFolder = project.config.site?.use_directory_urls || /(^|\/)readme\.md$/i.test(file);
    return page && isFolder ? posix.join(page.route, "index.md") : file;
  }
  return { srcExclude: [...srcExclude, ...excluded], rewrites: rewrites ?? addressOf };
}

/** `nav` as a sidebar. `linkOf` gives the link to a page's file. */
export function navItems(entries: SidebarEntry[], linkOf: (file: string) => string): SidebarItem[] {
  return entries.map(({ label, page, href, children }) => ({
    text: label.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
    link: page ? `/${linkOf(page.file)}` : href,
    ...(children.length > 0 && { collapsed: true, items: navItems(children, linkOf) }),
  }));
}
