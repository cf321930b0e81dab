import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { makeProject } from "../support/project.js";
import { browserTest, openTab } from "./support.js";

const config = `site_name: Kiln
markdown_extensions: [admonition, pymdownx.tabbed, pymdownx.snippets, pymdownx.emoji]`;
const makeSite = (files) => makeProject({ "mkdocs.yml": config, "src/kiln.py": 'def fire():\n    "Hot."', ...files });

test("a snippet's headings and directives are the page's, its mistakes its own, and an edit reaches a cached build", async () => {
  const site = makeSite({
    "docs/index.md": '=== "A"\n    --8<-- "part.md"',
    "docs/other.md": "[a](index.md#loading) [b][kiln.fire]",
    "part.md":
      "## Loading\n\n::: kiln.fire\n    options:\n      heading: Fire\n      membres: []\n\n[c][kiln.cool] [d](gone.md)",
  });
  const { stderr } = await site.run(["build"]);
  expect(stderr.match(/^\S+?:\d+/gm).sort()).toEqual(["part.md:6", "part.md:8", "part.md:8"]);
  expect(site.read("site/other/index.html")).toMatch(/href="\.\.\/#loading".*href="\.\.\/#kiln\.fire"/);

  site.write("part.md", "## Loading\n\nEdited\n\n::: kiln.fire");
  expect((await site.run(["build"])).stderr).toBe("");
  expect(site.read("site/index.html")).toContain("<p>Edited</p>");
  expect(existsSync(site.path("site/assets/repydoc-mermaid.js"))).toBe(false);
});

test("a docstring has snippets, a fence's options, annotations, keys and icons", async () => {
  const site = makeSite({
    "docs/index.md": "::: kiln.fire\n    options:\n      show_source: false",
    "demo.toml": "heat = 900  # (1)!",
    "src/kiln.py": `def fire():
    """Press ++ctrl+c++ to stop.

    Mind the :material-fire: in \`\`:smile:\`\`.

    \`\`\`toml title="demo.toml"
    --8<-- "demo.toml"
    \`\`\`

    1. In degrees.

    --8<-- "gone.md"
    """`,
  });
  expect((await site.run(["build"])).stderr).toMatch(
    /^src\/kiln\.py:12:\d+ +warning +Cannot find the snippet `gone.md`.*\n$/,
  );
  expect(site.read("site/index.html")).toMatch(
    /<kbd class="key-c">C<.*<svg .*:smile:.*rp-fence-title">demo\.toml<.*900.*❶.*<ol class="rp-annotations">/s,
  );
});

browserTest("tabs are a row that needs no script, and Mermaid comes from the site", async () => {
  const site = makeSite({
    "docs/index.md": '=== "Gas"\n    Blue flame\n=== "Wood"\n    Smoke',
    "docs/diagram.md": "```mermaid\ngraph LR\n  Clay --> Pot\n```\n\n```mermaid\nnonsense\n```",
  });
  await site.run(["build"]);
  const urlOf = (file) => pathToFileURL(site.path(`site/${file}`)).href;

  const tabs = await openTab(urlOf("index.html"), { javaScriptEnabled: false });
  const shown = () => Promise.all(["Blue flame", "Smoke"].map((words) => tabs.getByText(words).isVisible()));
  const [gas, wood] = await Promise.all(["Gas", "Wood"].map((title) => tabs.getByText(title).boundingBox()));
  expect(wood.y).toBe(gas.y);
  expect(await shown()).toEqual([true, false]);
  await tabs.getByText("Wood").click();
  expect(await shown()).toEqual([false, true]);

  const diagram = await openTab(urlOf("diagram/index.html"));
  await diagram.getByText("Cannot draw this diagram").waitFor();
  expect(await diagram.locator(".rp-mermaid svg").textContent()).toMatch(/Clay.*Pot/s);
  expect(diagram.requests.filter((url) => !url.startsWith("file:"))).toEqual([]);
  expect(diagram.faults).toEqual([]);
});
