export { pythonExample } from "./code/example.ts";
export { distributionOf } from "./distribution.ts";
export { handlers } from "./handlers/index.ts";
export type { Member } from "./member.ts";
export { scopeReference } from "./names.ts";
export type { ApiCode, ApiObject, ApiSection, ApiSpan, ApiToken } from "./nodes.ts";
export { accepts, jsonSchemaOf } from "./options/accepts.ts";
export {
  type Declaration,
  declarations,
  meaningless,
  needless,
  type Options,
  optionGroups,
  optionTopics,
  synonyms,
} from "./options/declarations.ts";
export {
  defaultOptions,
  type KeyedProblem,
  mergeOptions,
  type Preset,
  readOptions,
  snakeCase,
} from "./options/read.ts";
export { parseDocs } from "./outline/docs.ts";
export type { Docs, Entry } from "./outline/entry.ts";
export { type Forward, forwardsOf } from "./outline/forwards.ts";
export { alphabetical, isSpecial } from "./outline/groups.ts";
export { type Outline, outline, type PlacedGap, rootOnly } from "./outline/outline.ts";
export { selectMembers } from "./outline/select.ts";
export { anchorListed } from "./outline/targets.ts";
export { isBorrowed } from "./prose.ts";
export { render } from "./render.ts";
export type {
  Backlink,
  CustomHandlers,
  HandlerContext,
  LinkedFile,
  ObjectHistory,
  Surroundings,
  Versions,
} from "./state.ts";
export { apiToMarkdown } from "./to-markdown.ts";
