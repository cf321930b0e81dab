import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { defineConfig } from "tsdown";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));

// One entry for each subpath that the manifest exports: `dist/NAME.js` comes from `packages/NAME`.
const entry = Object.fromEntries(
  Object.values(manifest.exports)
    .map((target) => /^\.\/dist\/([\w-]+)\.js$/.exec(target.default ?? target)?.[1])
    .filter(Boolean)
    .map((name) => [name, `packages/${name}/src/public.ts`]),
);

// The cache serves only the build that wrote it, whatever the version number says.
const build = createHash("sha256");
for (const file of globSync(["package.json", "pnpm-lock.yaml", "packages/*/src/**"]).sort()) {
  build.update(`${file}\0`).update(readFileSync(file));
}

/** The command's bundle holds other people's code, whose licences must come with it. */
const licences = {
  name: "licences",
  generateBundle(_, bundle) {
    const ids = Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? []);
    const folders = new Set(
      ids.flatMap((id) => /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []),
    );
    const notices = [...folders].sort().map((folder) => {
      const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
      const file = readdirSync(folder).find((it) => /^licen[cs]e/i.test(it));
      return `## ${name} ${version}\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : license}\n`;
    });
    this.emitFile({ type: "asset", fileName: "LICENSES.md", source: notices.join("\n") });
  },
};

const shared = {
  platform: "node",
  fixedExtension: false,
  logLevel: "warn",
  checks: { pluginTimings: false },
  define: { REPYDOC_BUILD: JSON.stringify(build.digest("hex")) },
};

export default defineConfig([
  {
    ...shared,
    name: "library",
    entry,
    dts: { eager: true },
    // Otherwise the types keep a bare import of each library that the sources use, whose own types may not compile.
    treeshake: { moduleSideEffects: "no-external" },
    clean: ["dist/*.js", "dist/*.d.ts"],
    deps: { onlyBundle: [] },
  },
  {
    // The command carries its dependencies: one bundle loads in half the time of `node_modules`.
    ...shared,
    name: "command",
    entry: { repydoc: "packages/cli/src/main.ts", reader: "packages/collector/src/threads/worker.ts" },
    outDir: "dist/cli",
    plugins: [licences],
    dts: false,
    // Our modules do nothing on import, so a command loads only the parts of a package that it uses.
    treeshake: {
      moduleSideEffects: (id) =>
        !/[\\/]packages[\\/][\w-]+[\\/]src[\\/]/.test(id) || id.includes("node_modules") ? undefined : false,
    },
    // Libraries with a UMD entry cannot be bundled from it.
    inputOptions: { resolve: { mainFields: ["module", "main"] } },
    // Bundling spoils the lone surrogates in the pattern of Temml's lexer.
    deps: { onlyBundle: false, alwaysBundle: (id) => id !== "web-tree-sitter" && id !== "temml" },
    copy: [
      { from: "packages/render/src/style.css", to: "dist" },
      { from: "packages/site/src/browser/*.{css,js}", to: "dist/site" },
      { from: "packages/docusaurus/src/*.cjs", to: "dist" },
      { from: "packages/collector/node_modules/tree-sitter-python/tree-sitter-python.wasm", to: "dist/grammar" },
      { from: "packages/collector/node_modules/tree-sitter-python/LICENSE", to: "dist/grammar" },
    ],
  },
]);
