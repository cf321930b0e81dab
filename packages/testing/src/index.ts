export {
  type CollectedCode,
  type CollectOptions,
  inspectedModule,
  inspectedPackage,
  visitedModule,
  visitedPackage,
} from "./collected.ts";
export {
  type PackageFiles,
  type PackageOptions,
  type TemporaryCode,
  temporaryFile,
  temporaryPackage,
} from "./files.ts";
export { htree, moduleVtree, vtree } from "./trees.ts";
