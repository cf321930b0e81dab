// What SECURITY.md promises, in its order.
import { existsSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { fromHtml } from "hast-util-from-html";
import { selectAll } from "hast-util-select";
import rehypeStringify from "rehype-stringify";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import { makeProject } from "./support/project.js";

const docstring = (text) => `r"""${text}\n"""\n`;

/** Builds, and gives the messages, the site's files, and all their text together. */
async function build(project, ...args) {
  const result = await project.run(["build", "--no-cache", ...args]);
  const site = project.path("site");
  const files = readdirSync(site, { recursive: true }).filter((file) => statSync(join(site, file)).isFile());
  const all = files.map((file) => readFileSync(join(site, file), "utf8")).join("\n");
  const linked = files.filter((file) => file.includes("repydoc-files") && !file.startsWith("."));
  return { ...result, all, linked: linked.map((file) => file.replace(/.*repydoc-files./, "").replaceAll("\\", "/")) };
}

describe("a docstring's files", () => {
  const linking = (...urls) => docstring(urls.map((url) => `[x](${url})`).join("\n"));
  const page = { "docs/index.md": "::: kiln" };

  test("come from its own package, by where they really are, and are not hidden", async () => {
    const urls = ["ok.txt", "../glaze/a.txt", "../../b.txt", ".c.txt", "out.txt", "hid.txt", "far/b.txt", "near.txt"];
    const secrets = ["src/glaze/a.txt", "b.txt", "src/kiln/.c.txt"].map((file) => [file, "Secret"]);
    const files = { "src/kiln/__init__.py": linking(...urls), "src/kiln/ok.txt": "", "src/glaze/__init__.py": "" };
    const project = makeProject({ ...page, ...files, ...Object.fromEntries(secrets) });
    const links = { "out.txt": "../../b.txt", "hid.txt": ".c.txt", far: "../..", "near.txt": "ok.txt" };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, project.path(`src/kiln/${name}`));
    const { all, linked, stderr } = await build(project);
    expect(linked.sort()).toEqual(["kiln/near.txt", "kiln/ok.txt"]);
    expect(all).not.toContain("Secret");
    expect(stderr).toContain("`out.txt` is not published: it links to a hidden file, or out of its folder");
  });

  test("are of a listed type, under their real name too, and hold no markup", async () => {
    const files = {
      "a.html": "A",
      "b.xsd": "B",
      "c.pem": "C",
      "d.txt": "\uFEFF <html>",
      "e.csv": "1",
      "f.svg": "<script/>",
    };
    const entries = Object.entries(files).map(([name, text]) => [`src/kiln/${name}`, text]);
    const source = linking(...Object.keys(files), "g.png");
    const project = makeProject({ ...page, ...Object.fromEntries(entries), "src/kiln/__init__.py": source });
    symlinkSync("c.pem", project.path("src/kiln/g.png"));
    const { linked, stderr } = await build(project);
    expect([linked, stderr.match(/unpublished-file/g).length]).toEqual([["kiln/e.csv"], 6]);
  });

  test("are only pictures, for a module that lies among the project's own files", async () => {
    const project = makeProject({ ...page, "kiln.py": linking("a.png", "keys.json"), "a.png": "", "keys.json": "" });
    expect((await build(project)).linked).toEqual(["a.png"]);
  });

  test("are included only from its package, or as prose from beside a top-level module", async () => {
    const including = (...names) => docstring(`Fire.\n\n${names.map((name) => `.. include:: ${name}`).join("\n\n")}`);
    const secrets = ["keys.txt", "src/b.txt", "src/kiln/.c.txt", "src/kiln/d.pem"].map((file) => [file, "Secret"]);
    const project = makeProject({
      ...Object.fromEntries(secrets),
      "docs/index.md": "::: kiln\n\n::: glaze",
      "src/kiln/__init__.py": including("a.txt", "../b.txt", ".c.txt", "d.pem", "e.txt"),
      "src/kiln/a.txt": "Stoneware",
      "glaze.py": including("README.md", "keys.txt"),
      "README.md": "Celadon",
    });
    symlinkSync("../b.txt", project.path("src/kiln/e.txt"));
    const { all } = await build(project);
    expect(["Stoneware", "Celadon", "Secret"].map((word) => all.includes(word))).toEqual([true, true, false]);
  });

  test.each(["elsewhere/kiln.py", "src/glaze/kiln.py", "src/glaze/__init__.py"])(
    "do not include those beside %s, which a dump names",
    async (filepath) => {
      const secrets = { "elsewhere/a.txt": "Secret", "src/glaze/a.txt": "Secret" };
      const project = makeProject({ ...page, ...secrets, "src/glaze/__init__.py": "", [filepath]: "Secret = 1" });
      const fire = {
        kind: "function",
        name: "fire",
        lineno: 1,
        endlineno: 1,
        docstring: { value: "[x](a.txt)\n\n.. include:: a.txt" },
      };
      const kiln = { kind: "module", name: "kiln", filepath: project.path(filepath), members: { fire } };
      project.write("kiln.json", JSON.stringify({ kiln }));
      project.write("docs/index.md", "::: kiln.fire\n    options:\n      show_source: true");
      const { all } = await build(project, "-s", "src", "-s", "kiln.json");
      expect([all.includes("kiln.fire"), all.includes("Secret")]).toEqual([true, false]);
    },
  );
});

describe("text stays text", () => {
  const tag = "<img src=x onerror=live()>";
  /** What would run, or lead to a script, in a piece of HTML. */
  const liveIn = (html) =>
    selectAll('[onerror], [href^="javascript" i], [src^="javascript" i]', fromHtml(html)).map(
      (it) => it.position.start,
    );
  /** A reader of Markdown that knows no math, and lets HTML through. */
  const readers = [[], [remarkGfm]].map((plugins) =>
    unified()
      .use(remarkParse)
      .use(plugins)
      .use(remarkRehype, { allowDangerousHtml: true })
      .use(rehypeStringify, { allowDangerousHtml: true }),
  );

  function expectNothingLive(project, page) {
    const [html, twin, index] = [`${page}.html`, `${page}.md`, "llms.txt"].map((file) => project.read(`site/${file}`));
    for (const text of [
      html,
      ...[twin, index].flatMap((it) => readers.map((reader) => String(reader.processSync(it)))),
    ])
      expect(liveIn(text).map(({ offset }) => text.slice(Math.max(0, offset - 200), offset + 100))).toEqual([]);
  }

  test("in names, default values, source, formulas and titles, in every file of a site", async () => {
    const project = makeProject({
      "kiln.py": `def fire(heat: "${tag}" = '\`\`\`${tag}</script>'):\n    r"""Hot ${tag}.\n\n    :math:\`${tag} [a](javascript:live())\`\n    """`,
      "docs/index.md": `---\ntitle: ${tag}\n---\n\n::: kiln.fire\n    options:\n      show_source: true`,
    });
    await build(project);
    expectNothingLive(project, "index");
    // Python-Markdown, for one, takes no backslash before a tag.
    expect(project.read("site/index.md") + project.read("site/llms.txt")).not.toContain("\\<img");
    const scripts = readdirSync(project.path("site/assets"), { recursive: true }).filter((file) =>
      /(search|cards).*\.js$/.test(file),
    );
    const data = scripts.map((file) => project.read(`site/assets/${file}`)).join();
    expect([data.includes("onerror"), data.includes("<img")]).toEqual([true, false]);
  });

  test.each(["list", "table"])("in names and values that span lines or hold a bar, as a %s", async (style) => {
    const values = [`\n\n${tag}\n\n`, ` | ${tag} | `, `\\| ${tag}`, `\`${tag}`, "/../../../x"];
    const parameters = values.map((value, at) => `p${at}: Literal["""${value}"""] = """${value}"""`);
    const entries = values.map((_, at) => `        p${at}: One.\n`).join("");
    const project = makeProject({
      "kiln.py": `__all__ = ${JSON.stringify(["fire", ...values])}\ndef __getattr__(name): ...\ndef fire(${parameters}):\n    """Hot.\n\n    Args:\n${entries}    """`,
      "docs/index.md": `::: kiln\n    options:\n      docstring_section_style: ${style}`,
    });
    expect((await build(project)).status).toBe(0);
    expectNothingLive(project, "index");
  });

  test("in any docstring", async () => {
    const pieces = [
      ...[tag, tag, `\`${tag}\``, `\`\`${tag}\`\``, "[a](javascript:live())", "\n\n[a]: javascript:live()\n\n", "[a]"],
      ...[
        "`",
        "``",
        "\\",
        "$",
        "$$",
        "~~~",
        "```",
        ":math:`",
        ":kbd:`",
        "|",
        "*",
        "<",
        ">",
        "[",
        "]",
        "](",
        '"',
        "a",
        " ",
      ],
      ...[
        "\n",
        "\n\n",
        "\n    ",
        "\n- ",
        "\n> ",
        "\n# ",
        "\n\n.. math:: ",
        "\n\n.. code:: ",
        "\n\n??? note ",
        "\n|-|\n",
      ],
      ...[
        "<code>",
        "</code>",
        "<pre>",
        "</pre>",
        "<b>",
        "<table><tr><td>",
        "<details><summary>",
        '<a id="',
        "\n\nArgs:\n    x (",
      ],
      ...[
        "): ",
        "\n\n.. image:: https://a.example/",
        "\n   :alt: ",
        "(https://a.example/",
        "https://a.example/",
        "&lt;",
        "&#10;",
      ],
    ];
    const settings = { numRuns: Number(process.env.FUZZ_RUNS ?? 300), seed: Number(process.env.FUZZ_SEED ?? 1) };
    const texts = fc.sample(fc.array(fc.constantFrom(...pieces), { maxLength: 12, size: "max" }), settings);
    const functions = texts.map(
      (parts, index) => `def f${index}(x):\n    ${JSON.stringify(`${parts.join("")} \`${tag}\``)}\n`,
    );
    const project = makeProject({ "kiln.py": functions.join(""), "docs/index.md": "::: kiln" });
    expect((await build(project)).status).toBe(0);
    expectNothingLive(project, "index");
  }, 600_000);
});

describe("a page or a source", () => {
  const trap = (project) => `open(${JSON.stringify(project.path("ran"))}, "w")\n`;

  test("cannot have code run", async () => {
    const project = makeProject({
      "hook.mjs": 'import fs from "node:fs"; fs.writeFileSync("ran", ""); export default {};',
    });
    const example = `\`\`\`python exec="on"\n${trap(project)}\`\`\`\n\n\`\`\`{python}\n${trap(project)}\`\`\``;
    project.write(
      "src/kiln/__init__.py",
      `'''Kiln.\n\n${example}\n\n>>> ${trap(project)}'''\n${trap(project)}from .fast import *`,
    );
    project.write("src/kiln/fast.so", "");
    project.write("src/kiln.pth", `import os; ${trap(project)}`);
    const wishes = ["inspect: true", "force_inspection: true", "execute: true", "extensions: [./hook.mjs]"];
    const directives = wishes.flatMap((it) => [`::: kiln\n    ${it}`, `::: kiln\n    options:\n      ${it}`]);
    project.write("docs/index.md", [`---\n${wishes.join("\n")}\n---`, example, ...directives].join("\n\n"));
    await project.run(["build"]);
    expect(existsSync(project.path("ran"))).toBe(false);
    project.write("repydoc.config.yaml", "inspect: { modules: [kiln] }");
    await project.run(["build", "--api", "kiln"]);
    expect(existsSync(project.path("ran"))).toBe(true);
  });

  test.each(["::: glaze\n    paths: [other]", "::: glaze\n    options:\n      paths: [other]", "::: ../other/glaze"])(
    "cannot reach beyond the search paths: %j",
    async (page) => {
      const project = makeProject({ "src/kiln.py": "", "other/glaze.py": docstring("Secret"), "docs/index.md": page });
      expect(await project.run(["build", "-s", "src"])).toMatchObject({
        status: 1,
        stderr: expect.stringContaining("Cannot find"),
      });
    },
  );
});

describe("a report", () => {
  const steering = "\x1b[2J\n::error::%0A\n##vso[x]";
  const fire = { kind: "function", name: "fire", lineno: 1, docstring: { value: steering } };
  const dump = JSON.stringify({ kind: "module", name: "kiln", filepath: `${steering}.py`, members: { fire } });

  test("of one object does not steer the terminal", async () => {
    const { stdout } = await makeProject({ "kiln.json": dump }).run(["show", "kiln.fire", "-s", "kiln.json"]);
    expect([stdout.includes("[2J"), stdout.includes("\x1b[2J")]).toEqual([true, false]);
  });

  test.each(["oneline", "verbose", "github", "azdo"])("as %s gets no line or escape from its input", async (format) => {
    const project = makeProject({ "old/kiln.py": "def fire(heat): ...", "kiln.json": dump });
    const { stdout } = await project.run(["check", "kiln", "-s", "kiln.json", "--against", "old", "-f", format]);
    expect(stdout).toContain("[2J");
    expect(stdout).not.toMatch(/\p{Cc}\[2J|^\s*(::error|##vso\[x)/mu);
    if (/github|azdo/.test(format)) expect(stdout).not.toContain("%0A");
  });

  test("quotes no file that a dump names", async () => {
    const project = makeProject({ "keys.py": "Secret = 1" });
    const kiln = { kind: "module", name: "kiln", filepath: project.path("keys.py"), members: {} };
    project.write("kiln.json", JSON.stringify({ kiln }));
    const { stdout } = await project.run(["lint", "kiln", "-s", "kiln.json", "-s", ".", "--verbose", "--coverage"]);
    expect([stdout.includes("keys.py:1"), stdout.includes("Secret")]).toEqual([true, false]);
  });
});
