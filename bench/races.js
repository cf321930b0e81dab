import { execFileSync, spawn } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { describe, editor, fastest, measure, repydoc, rounds, write } from "./measure.js";

/** Runs both commands in turn. `prepare` gives some text that our `output` must then hold. */
function race(folder, corpus, { ours, theirs, output, prepare, exitCode }) {
  const runs = { ours: [], theirs: [] };
  for (let round = 0; round < rounds; round++) {
    const expected = prepare?.();
    runs.ours.push(measure([...repydoc, ...ours], folder, corpus, exitCode));
    if (output && !readFileSync(join(folder, output), "utf8").includes(expected))
      throw new Error(`${output} lacks ${expected}`);
    runs.theirs.push(measure(theirs, folder, corpus, exitCode));
  }
  const [we, they] = [fastest(runs.ours), fastest(runs.theirs)];
  return `${(they.seconds / we.seconds).toFixed(1)}×  ${describe(we)}; the peer ${describe(they)}`;
}

const dump = (name, word) => (folder, corpus) => {
  const flags = ["dump", name, "-s", corpus.sitePackages, "-X", "-o"];
  const theirs = [corpus.bin("griffe"), ...flags, "theirs.json"];
  return race(folder, corpus, {
    ours: [...flags, "ours.json", "--no-cache"],
    theirs,
    output: "ours.json",
    prepare: () => word,
  });
};

/** mkdocstrings on `docs`, set to show what we show by default. */
function mkdocs(folder, corpus, search, style) {
  const shown = [
    "show_root_heading",
    "merge_init_into_class",
    "separate_signature",
    "show_signature_annotations",
    "signature_crossrefs",
  ];
  const options = {
    ...Object.fromEntries(shown.map((name) => [name, true])),
    docstring_style: style,
    show_source: false,
    allow_inspection: false,
  };
  const plugins = [{ mkdocstrings: { handlers: { python: { paths: [search], options } } } }];
  write(folder, "mkdocs.yml", JSON.stringify({ site_name: "Peer", use_directory_urls: false, plugins }));
  write(folder, "docs/index.md", "# Home\n");
  return [corpus.bin("mkdocs"), "build", "-q"];
}

function richSite(folder, corpus) {
  cpSync(join(corpus.sitePackages, "rich"), join(folder, "src/rich"), { recursive: true });
  const modules = readdirSync(join(folder, "src/rich")).flatMap((file) => /^([^_]\w*)\.py$/.exec(file)?.[1] ?? []);
  for (const path of ["rich", ...modules.map((name) => `rich.${name}`)])
    write(folder, `docs/${path}.md`, `::: ${path}\n`);
  const ours = ["build", "docs", "-s", "src", "--out", "ours"];
  return { ours, theirs: mkdocs(folder, corpus, "src", "google"), output: "ours/rich.table.html" };
}

/** Two releases as tags, between which both sides find breaking changes. */
function checkRich(folder, corpus) {
  const identity = ["-c", "user.name=Bench", "-c", "user.email=bench@example.com"];
  const git = (...words) => execFileSync("git", [...identity, ...words], { cwd: folder, stdio: "pipe" });
  git("init");
  for (const [tag, from] of Object.entries({ old: corpus.oldSitePackages, new: corpus.sitePackages })) {
    rmSync(join(folder, "rich"), { recursive: true, force: true });
    cpSync(join(from, "rich"), join(folder, "rich"), { recursive: true, filter: (path) => !path.endsWith(".pyc") });
    git("add", "rich");
    git("commit", "-m", tag);
    git("tag", tag);
  }
  const args = ["check", "rich", "-a", "old", "-b", "new"];
  return race(folder, corpus, { ours: [...args, "--no-cache"], theirs: [corpus.bin("griffe"), ...args], exitCode: 1 });
}

async function servePandas(folder, corpus, { url, file, phrase }) {
  cpSync(join(corpus.sitePackages, "pandas"), join(folder, "src/pandas"), { recursive: true });
  const [node, ...args] = [...repydoc, "serve", "--api", "pandas", "-s", "src", "--port", "0"];
  const server = spawn(node, args, { cwd: folder, stdio: ["ignore", "pipe", "ignore"] });
  try {
    const address = await new Promise((resolve, reject) => {
      server.stdout.on("data", (text) => /http:\/\/\S+\//.test(text) && resolve(/http:\/\/\S+\//.exec(text)[0]));
      server.on("exit", () => reject(new Error("`serve` ended")));
    });
    const page = async () => (await fetch(`${address}api/pandas/${url}`)).text();
    const edit = editor(join(folder, "src/pandas", file), phrase);
    const runs = [];
    for (let round = 0; round < rounds; round++) {
      await page();
      await pause(3000);
      const [began, word] = [performance.now(), edit()];
      while (!(await page()).includes(word)) {
        if (performance.now() - began > 60_000) throw new Error("The edit never reached the page");
        await pause(10);
      }
      runs.push({ seconds: (performance.now() - began) / 1000 });
    }
    return `${describe(fastest(runs))} from saving a docstring to having its page`;
  } finally {
    server.kill();
  }
}

export const races = {
  "dump-rich": dump("rich", "add_row"),
  "dump-pandas": dump("pandas", "read_csv"),
  "site-rich"(folder, corpus) {
    const site = richSite(folder, corpus);
    return race(folder, corpus, { ...site, ours: [...site.ours, "--no-cache"], prepare: () => "Table.add_row" });
  },
  "rebuild-rich"(folder, corpus) {
    const site = richSite(folder, corpus);
    measure([...repydoc, ...site.ours], folder, corpus);
    return race(folder, corpus, {
      ...site,
      prepare: editor(join(folder, "src/rich/table.py"), "Add a row of renderables"),
    });
  },
  "object-pandas"(folder, corpus) {
    write(folder, "docs/concat.md", "::: pandas.concat\n");
    const ours = ["build", "docs", "-s", corpus.sitePackages, "--out", "ours", "--no-cache"];
    const theirs = mkdocs(folder, corpus, corpus.sitePackages, "numpy");
    return race(folder, corpus, { ours, theirs, output: "ours/concat.html", prepare: () => "ignore_index" });
  },
  "check-rich": checkRich,
  "serve-pandas": (folder, corpus) =>
    servePandas(folder, corpus, {
      url: "index.html",
      file: "core/reshape/concat.py",
      phrase: "Concatenate pandas objects along a particular axis",
    }),
  "serve-large-page": (folder, corpus) =>
    servePandas(folder, corpus, {
      url: "DataFrame/transpose.html",
      file: "core/frame.py",
      phrase: "Transpose index and columns",
    }),
  "start-up": (folder, corpus) => race(folder, corpus, { ours: ["--version"], theirs: [process.execPath, "-e", "0"] }),
};
