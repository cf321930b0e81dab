import { cpSync, mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { createProject } from "repydoc";
import { measure, repydoc, write } from "../measure.js";

const examples = fileURLToPath(new URL("../../fixtures/sites", import.meta.url));

/** A site with nothing built or cached, which has the packages of the host's example. */
function makeSite(root, kind, files) {
  rmSync(root, { recursive: true, force: true });
  const example = join(examples, kind.example);
  const { type, dependencies } = JSON.parse(readFileSync(join(example, "package.json"), "utf8"));
  for (const name of Object.keys(dependencies)) {
    const link = join(root, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(example, "node_modules", name)), link, "junction");
  }
  write(root, "package.json", JSON.stringify({ type, dependencies }));
  write(root, `${kind.docs}/index.md`, "---\ntitle: Home\n---\n\nThe reference of pydantic.\n");
  for (const [file, content] of Object.entries(files)) write(root, file, content);
  return { root, command: [process.execPath, join(root, "node_modules", kind.program)] };
}

/**
 * pydantic's reference in a host, twice. `ours()` makes the site with repydoc. `plain()` makes one without, whose pages
 * are the Markdown twins from `repydoc build`, below the front matter that ours got. So the host must have run on ours.
 */
export async function pydanticSites(kind, folder, corpus) {
  cpSync(join(corpus.sitePackages, "pydantic"), join(folder, "src/pydantic"), { recursive: true });
  measure([...repydoc, "build", "--api", "pydantic", "-s", "src", "--out", "twins", "--no-cache"], folder, corpus);
  const project = await createProject({ cwd: folder, config: false, cache: false, paths: ["src"], api: ["pydantic"] });
  const read = (...path) => readFileSync(join(...path), "utf8");
  const pages = project.generatedPages().map((page) => {
    const twin = read(folder, "twins", page.path);
    return { ...page, twin, ids: Array.from(twin.matchAll(/^<a id="(pydantic[\w.]*)">/gm), ([, id]) => id) };
  });

  function plainPages() {
    const docs = join(folder, "ours", kind.docs);
    const generated = readdirSync(join(docs, "api"), { recursive: true }).map((file) => `api/${file}`);
    const categories = generated.filter((file) => file.endsWith("_category_.json"));
    return [
      ...categories.map((file) => [file, read(docs, file)]),
      ...pages.map(({ path, twin }) => {
        const [matter] = /^---\n.*?\n---\n/s.exec(read(docs, path));
        return [path, `${matter}\n${kind.plainPage(twin)}`];
      }),
    ].map(([file, content]) => [`${kind.docs}/${file}`, content]);
  }

  return {
    pages,
    ours: () => makeSite(join(folder, "ours"), kind, kind.ours()),
    plain: () => makeSite(join(folder, "plain"), kind, { ...kind.plain(pages), ...Object.fromEntries(plainPages()) }),
  };
}
