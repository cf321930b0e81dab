import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const packages = ["griffe", "mkdocstrings-python", "ruff", "sphinx", "rich", "pandas", "pydantic"];

function install(prefix, wanted) {
  const sitePackages = join(prefix, "lib/python3.13/site-packages");
  if (existsSync(join(sitePackages, "rich"))) return sitePackages;
  const args = ["create", "-q", "-y", "-c", "conda-forge", "-p", prefix, "python=3.13", ...wanted];
  if (spawnSync("micromamba", args, { stdio: "inherit" }).status === 0) return sitePackages;
  console.error("The benchmark installs its corpus and the peers with micromamba, which failed or is not on PATH.");
  process.exit(1);
}

const cached = (name) => fileURLToPath(new URL(`../node_modules/.cache/${name}`, import.meta.url));

/** The peers and the packages that they are timed on, in a conda environment. `REPYDOC_CORPUS` names one that exists. */
export function installCorpus() {
  const prefix = process.env.REPYDOC_CORPUS ?? cached("corpus");
  return {
    bin: (name) => join(prefix, "bin", name),
    sitePackages: install(prefix, packages),
    oldSitePackages: install(join(prefix, "old"), ["rich=13"]),
  };
}

/** The `site-packages` of the packages that search is measured on. `REPYDOC_CORPUS` names an environment that has them. */
export function installSearchCorpus() {
  const wanted = ["httpx", "pandas", "rich", "scikit-learn", "pydantic", "trio"];
  return install(process.env.REPYDOC_CORPUS ?? cached("search-corpus"), wanted);
}

/** Installs npm packages for the benchmark alone, and returns a `require` that finds them. */
export function installLibraries(wanted) {
  const prefix = cached("libraries");
  const args = ["install", "--silent", "--prefer-offline", "--ignore-scripts", "--prefix", prefix, ...wanted];
  if (spawnSync("npm", args, { stdio: "inherit" }).status !== 0) process.exit(1);
  return createRequire(join(prefix, "package.json"));
}
