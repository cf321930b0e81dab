import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { globSync } from "tinyglobby";
import { defineConfig } from "tsdown";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));

// One entry for each subpath that the manifest exports: `dist/NAME.js` comes from `packages/NAME`.
const entry = Object.fromEntries(
  Object.values(manifest.exports)
    .map((target) => /^\.\/dist\/([\w-]+)\.js$/.exec(target.node ?? target.default ?? target)?.[1])
    .filter(Boolean)
    .map((name) => [name, `packages/${name}/src/public.ts`]),
);

// The cache serves only the build that wrote it, whatever the version number says.
const build = createHash("sha256");
for (const file of globSync(["package.json", "pnpm-lock.yaml", "tsdown.config.js", "packages/*/src/**"]).sort()) {
  build.update(`${file}\0`).update(readFileSync(file));
}

/** The licence of the package in a folder. An icon library names its authors and their licence in `info.json`. */
function noticeOf(folder) {
  const read = (file) => readFileSync(join(folder, file), "utf8");
  const { name, version, license } = JSON.parse(read("package.json"));
  const file = readdirSync(folder).find((it) => /^licen[cs]e/i.test(it));
  const icons = existsSync(join(folder, "info.json")) && JSON.parse(read("info.json"));
  const credit =
    icons && `${icons.name} by ${icons.author.name} (${icons.author.url}), under ${license}: ${icons.license.url}`;
  return `## ${name} ${version}\n\n${credit || (file ? read(file).trim() : license)}\n`;
}

/** The command's bundle holds other people's code, whose licences must come with it. */
const licences = {
  name: "licences",
  generateBundle(_, bundle) {
    const ids = Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? []);
    const folders = new Set(
      ids.flatMap((id) => /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []),
    );
    const notices = [...folders].sort().map(noticeOf);
    this.emitFile({ type: "asset", fileName: "LICENSES.md", source: notices.join("\n") });
  },
};

/** `dist/style.css` is the stylesheets of the packages that make nodes. */
const stylesheet = {
  name: "stylesheet",
  writeBundle() {
    const parts = ["render", "remark-mkdocs"].map((name) => readFileSync(`packages/${name}/src/style.css`, "utf8"));
    writeFileSync("dist/style.css", parts.join("\n"));
  },
};

/** The icons, the emoji's names and Mermaid, each compressed, with whose they are. */
const packedLibraries = {
  name: "packed-libraries",
  writeBundle() {
    const source = "packages/remark-mkdocs";
    const table = JSON.parse(readFileSync(`${source}/src/libraries.json`, "utf8"));
    mkdirSync("dist/libraries", { recursive: true });
    const notices = Object.entries(table).map(([name, file]) => {
      writeFileSync(`dist/libraries/${name}.gz`, gzipSync(readFileSync(join(source, "node_modules", file))));
      return noticeOf(join(source, "node_modules", /^(@[^/]+\/)?[^/]+/.exec(file)[0]));
    });
    writeFileSync("dist/libraries/LICENSES.md", notices.join("\n"));
  },
};

/** What the command needs to run as CommonJS. */
const commonJs = {
  name: "common-js",
  // A plain `import()` would become a `require`.
  load: (id) =>
    /sources[\\/]src[\\/]import\.ts$/.test(id)
      ? 'export const importFile = new Function("url", "return import(url)");'
      : null,
  // Rolldown loses the default export of a module of Node's when it is passed straight on, as vfile does.
  transform: {
    filter: { code: /export \{default as \w+\} from 'node:/ },
    handler: (code) =>
      code.replace(/export \{default as (\w+)\} from ('node:\w+')/g, "import _$1 from $2; export const $1 = _$1"),
  },
};

const shared = {
  platform: "node",
  fixedExtension: false,
  logLevel: "warn",
  checks: { pluginTimings: false, legacyCjs: false, eval: false },
  define: { REPYDOC_BUILD: JSON.stringify(build.digest("hex")) },
};

export default defineConfig([
  {
    ...shared,
    name: "library",
    entry: { ...entry, "rehype-autorefs.browser": "packages/rehype-autorefs/src/browser.ts" },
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
    entry: {
      main: "packages/cli/src/main.ts",
      reader: "packages/collector/src/threads/worker.ts",
      builder: "packages/site/src/threads/worker.ts",
    },
    outDir: "dist/cli",
    // `require` loads its parts faster than `import` does.
    format: "cjs",
    outputOptions: { dynamicImportInCjs: false },
    // Its ES module has a variable named `require`, which would hide ours.
    alias: { "web-tree-sitter": createRequire(import.meta.url).resolve("web-tree-sitter") },
    plugins: [licences, commonJs, stylesheet, packedLibraries],
    dts: false,
    // Our modules do nothing on import, so a command loads only the parts of a package that it uses.
    treeshake: {
      moduleSideEffects: (id) =>
        !/[\\/]packages[\\/][\w-]+[\\/]src[\\/]/.test(id) || id.includes("node_modules") ? undefined : false,
    },
    // Libraries with a UMD entry cannot be bundled from it.
    inputOptions: { resolve: { mainFields: ["module", "main"] } },
    // Bundling spoils the lone surrogates in the pattern of Temml's lexer.
    deps: { onlyBundle: false, alwaysBundle: (id) => id !== "temml" },
    copy: [
      { from: "node_modules/web-tree-sitter/web-tree-sitter.wasm", to: "dist/cli" },
      { from: "packages/site/src/browser/*.{css,js,mjs}", to: "dist/site" },
      { from: "packages/docusaurus/src/*.cjs", to: "dist" },
      { from: "packages/collector/node_modules/tree-sitter-python/tree-sitter-python.wasm", to: "dist/grammar" },
      { from: "packages/collector/node_modules/tree-sitter-python/LICENSE", to: "dist/grammar" },
    ],
  },
  {
    ...shared,
    name: "launcher",
    entry: { repydoc: "packages/cli/src/launch.ts" },
    outDir: "dist/cli",
    format: "cjs",
    clean: false,
    dts: false,
  },
]);
