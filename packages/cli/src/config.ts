// For the commands that load these late. Importing the whole package so would put all of it in the bundle.
export { apiPackages, loadConfig } from "@repydoc/project";
export { openCollector } from "@repydoc/remark-autodoc";
