import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readFile, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { lookup } from "mrmime";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { command, execute, repository } from "../support/project.js";

const guide = `# Crème & costs

> [!WARNING]
> Prices change.

![A dot](/img/dot.svg)

The area is $\\pi r^2$, and [\`count\`][shop.Cart.add(count)] is a parameter. \`<img src=x onerror=alert(1)>\` is text.

$$
\\sum_{i=1}^n \\frac{a_i}{2}
$$

| Item | Price | A heading that is wider than any telephone, with no_place_at_which_it_could_be_broken_into_lines |
| --- | --- | --- |
| Tea | 450 | |

\`\`\`console
$ pip install shop
Installed.
\`\`\`

\`\`\`yaml
title: "Shop" # A comment that is long enough to make this block scroll sideways on a narrow screen.
\`\`\`
`;

/** A fence's language and text, and what its button copies. */
export const listings = [
  ["python", "import shop\n>>> shop.count\n3\n\nshop.close()", "import shop\nshop.count\nshop.close()"],
  ["", "import shop\n>>> for a in b:\n...     print(a)\n1", "import shop\nfor a in b:\n    print(a)"],
  ["", "$ pip install shop\nInstalled.\n$ shop open", "pip install shop\nshop open"],
  ["zsh", "% shop \\\n> --open\nOpen.", "shop \\\n--open"],
  ["bash", "# First\n(venv) ada@home:~/shop$ cat <<END\n$ 5\nEND\n$ 5x", "# First\ncat <<END\n$ 5\nEND\n5x"],
  ["console", "$ python\n>>> if a:\n...     b\n1", "python\nif a:\n    b"],
  ["powershell", "PS C:\\> shop open\nOpen.", "shop open"],
  ["python", "In [1]: def f():\n   ...:     pass\nOut[1]: 3", "def f():\n    pass"],
  ["sh", "echo $HOME\n> log", "echo $HOME\n> log"],
  ["python", 'usage = """\n$ shop\n"""', 'usage = """\n$ shop\n"""'],
  ["latex", "% A comment\n$ x $", "% A comment\n$ x $"],
];

const pages = {
  "guide.md": guide,
  "img/dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>',
  "listings.md": `# Listings\n\n${listings.map(([lang, text]) => `~~~${lang}\n${text}\n~~~\n`).join("\n")}`,
  "raw.md": `# Raw HTML

<a href="guide.html" style="display: block; height: 600px">A tall link</a>

<table><tr><th>Name</th><th>Note</th></tr><tr><td>${"wide_".repeat(30)}</td><td>A kumquat</td></tr></table>

<pre>${"long ".repeat(60)}</pre>

<div style="width: 900px">A fixed width</div>
`,
  "tabs.md": `# Tabs

${["Install", "Upgrade"].map((step) => `## ${step}\n\n=== "pip"\n\n    ${step} with pip.\n\n=== "uv"\n\n    ${step} with uv.\n`).join("\n")}
${"A paragraph that fills the screen.\n\n".repeat(40)}
??? note "More"

    === "Plain"

        Nothing.

    === "Fruit"

        ### Quinces

        A persimmon is hidden here.
`,
  "client.md": "# The client\n\n::: web\n",
  "web.py": `"""Requests."""
class Timeout:
    """How long to wait."""

class Base:
    """What clients share."""
    timeout: Timeout
    """The limit."""
    def build_request(self, url):
        """Makes a request."""

class Client(Base):
    """Sends requests. Use \`build_request\` to make one."""

class DataFrame:
    """A table."""
    def merge(self, other):
        """Joins two tables."""
    def head(self):
        """The first rows."""

class Series:
    """A column."""
    def head(self):
        """The first values of a column, as DataFrame.head has the first rows."""

def merge(left, right):
    """Joins any tables."""

def read_csv(path, skiprows=0):
    """Reads a table.

    Args:
        skiprows: How many lines to pass over.
    """
`,
};

/** The site of `fixtures/shop` with some more pages, built once for a file of tests. */
export function shopSite() {
  const root = mkdtempSync(join(tmpdir(), "repydoc-"));
  beforeAll(async () => {
    cpSync(join(repository, "fixtures/shop"), root, { recursive: true });
    mkdirSync(join(root, "docs/img"));
    for (const [file, text] of Object.entries(pages))
      writeFileSync(join(root, file.endsWith(".py") ? "src" : "docs", file), text);
    const { stderr } = await execute(process.execPath, [command, "build", "--no-cache"], { cwd: root });
    expect(stderr).toBe("");
  });
  afterAll(() => rmSync(root, { recursive: true }));
  return {
    at: (file) => `${pathToFileURL(root)}/site/${file}`,
    publish: () => publish(join(root, "site")),
  };
}

/** Serves a folder under a sub-path until the test ends, and returns its address. */
async function publish(folder) {
  const server = createServer(({ url }, response) => {
    const file = url.startsWith("/deep/docs/") ? url.replace("/deep/docs/", "").replace(/(^|\/)$/, "$1index.html") : "";
    readFile(join(folder, file), (error, bytes) =>
      response.writeHead(error ? 404 : 200, { "content-type": lookup(file) ?? "" }).end(bytes),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/deep/docs/`;
}
