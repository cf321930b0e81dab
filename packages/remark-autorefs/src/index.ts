export { type Anchor, anchor } from "./anchor.ts";
export { applyToMdast, linkOrText } from "./apply.ts";
export { referenceFromMarkdown } from "./from-markdown.ts";
export { headingId, setHeadingId } from "./heading-id.ts";
export { addExtensions, remarkAutorefs } from "./plugin.ts";
export { referenceSyntax } from "./syntax.ts";
export { proseTargets } from "./targets.ts";
export { referenceToMarkdown } from "./to-markdown.ts";
