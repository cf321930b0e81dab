export type {
  Admonition,
  BlockElement,
  BlockTitle,
  DefinitionDetails,
  DefinitionList,
  DefinitionTerm,
  InlineElement,
  VersionNote,
} from "@repydoc/remark-mkdocs";
