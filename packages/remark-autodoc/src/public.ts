export type {
  ApiCode,
  ApiObject,
  ApiSection,
  ApiSpan,
  ApiToken,
  CustomHandlers,
  HandlerContext,
} from "@repydoc/render";
export { remarkAutodoc as default } from "./plugin.ts";
export type { AutodocSettings as Options } from "./settings.ts";
