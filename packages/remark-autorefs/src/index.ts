export { referenceFromMarkdown } from "./from-markdown.ts";
export { addExtensions, remarkAutorefs } from "./plugin.ts";
export { referenceSyntax } from "./syntax.ts";
export { referenceToMarkdown } from "./to-markdown.ts";
