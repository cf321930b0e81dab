export { type Options, rehypeAutorefs as default } from "./plugin.ts";
