import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const packages = ["python=3.13", "griffe", "mkdocstrings-python", "ruff", "sphinx", "rich", "pandas"];

/** The peers and the packages that they are timed on, in a conda environment. `REPYDOC_CORPUS` names one that exists. */
export function installCorpus() {
  const prefix = process.env.REPYDOC_CORPUS ?? fileURLToPath(new URL("../node_modules/.cache/corpus", import.meta.url));
  const corpus = {
    bin: (name) => join(prefix, "bin", name),
    sitePackages: join(prefix, "lib/python3.13/site-packages"),
  };
  if (existsSync(join(corpus.sitePackages, "pandas"))) return corpus;
  const { status } = spawnSync("micromamba", ["create", "-q", "-y", "-c", "conda-forge", "-p", prefix, ...packages], {
    stdio: "inherit",
  });
  if (status === 0) return corpus;
  console.error("The benchmark installs its corpus and the peers with micromamba, which failed or is not on PATH.");
  process.exit(1);
}
