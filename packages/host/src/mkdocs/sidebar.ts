import { createHostProject, type ProjectOptions } from "@repydoc/project";
import { createLister, type SidebarEntry } from "./contents.ts";

/** A MkDocs project's `nav`, for a host that needs its sidebar before the site is opened. */
export async function readMkdocsSidebar(options: ProjectOptions): Promise<SidebarEntry[]> {
  const project = await createHostProject(options, { configure: (config) => ({ ...config, inventories: [] }) });
  return createLister(project, false)().sidebar;
}
