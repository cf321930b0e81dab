import { renameSync, rmSync } from "node:fs";
import { get } from "node:http";
import { expect, test } from "vitest";
import { makeProject } from "../support/project.js";
import { browserTest, openTab, serve } from "./support.js";

const cart = (words) => `class Cart:\n    """${words}"""\n`;
const files = {
  "repydoc.config.yaml": "title: Shop\napi: shop\n",
  "src/shop/__init__.py": cart("Holds items."),
  "docs/index.md": "# Home\n\nSee [the cart][shop.Cart].\n",
};
const poll = (read) => expect.poll(read, { timeout: 30_000 });

browserTest("an edit reaches the page, and a mistake shows on it until it is put right", async () => {
  const project = makeProject(files);
  const server = await serve(project);
  const tab = await openTab(`${server.url}api/shop/`);
  project.write("src/shop/__init__.py", cart("Holds [things][shop.Kart]."));
  await tab.getByText("Holds things.").waitFor();
  expect(await tab.getByRole("navigation", { name: "Problems" }).textContent()).toContain(
    "src/shop/__init__.py:2:14  warning  Cannot find `shop.Kart`",
  );
  project.write("src/shop/__init__.py", cart("Holds goods."));
  await tab.getByText("Holds goods.").waitFor();
  expect(await tab.getByRole("navigation", { name: "Problems" }).count()).toBe(0);
});

browserTest("a docstring changes in place, and a new heading or stylesheet reloads the page", async () => {
  const source = (words, code, more = "") =>
    `def pay():\n    """${words}\n\n    ??? note "Fees"\n        None.\n\n    >>> ${code}\n    """\n${more}`;
  const project = makeProject({ ...files, "src/shop/__init__.py": source("Pays.", "pay()"), "docs/custom.css": "" });
  const server = await serve(project);
  const tab = await openTab(`${server.url}api/shop/`);
  const mark = () => tab.evaluate(() => Object.assign(window, { isMarked: true }) && undefined);
  const isMarked = () => tab.evaluate(() => window.isMarked === true).catch(() => undefined);
  await mark();
  await tab.getByText("Fees").click();

  project.write("src/shop/__init__.py", source("Pays up.\n\n    At *once*.", "pay(1)"));
  await tab.getByText("At once.").waitFor();
  expect([await isMarked(), await tab.getByText("None.").isVisible()]).toEqual([true, true]);
  const content = () => tab.locator("main").evaluate((main) => main.innerHTML.replace(' open=""', ""));
  const patched = await content();
  await tab.reload();
  expect(patched).toBe(await content());
  expect(patched).toContain("rp-copy");

  await mark();
  project.write("src/shop/__init__.py", source("Pays.", "pay()", 'def refund():\n    """Pays back."""\n'));
  await poll(isMarked).toBe(false);
  await tab.getByRole("navigation", { name: "On this page" }).getByText("refund").waitFor();
  await mark();
  project.write("docs/custom.css", "h1 { color: red }");
  await poll(isMarked).toBe(false);
});

test("pages and modules may come, be replaced and go", async () => {
  const project = makeProject(files);
  const server = await serve(project);
  expect(await server.text("")).toContain('href="api/shop/index.html#shop.Cart"');

  project.write("docs/new/deep.md", "# Deep\n");
  project.write("src/shop/till.py", '"""Rings."""\n');
  await poll(() => server.text("")).toMatch(/new\/deep\.html">Deep<.*till\.html/s);
  project.write("docs/new/.draft", "# Deeper\n");
  renameSync(project.path("docs/new/.draft"), project.path("docs/new/deep.md"));
  await poll(() => server.text("new/deep.md")).toBe("# Deeper\n");
  expect(await server.text("assets/repydoc-search.js")).toContain("Rings.");

  rmSync(project.path("docs/new"), { recursive: true });
  project.write("src/shop/__init__.py", "");
  await poll(() => server.output).toContain("docs/index.md:3:5  warning  Cannot find `shop.Cart`");
  await poll(async () => (await fetch(`${server.url}new/deep.html`)).status).toBe(404);
  expect(await server.text("assets/repydoc-search.js")).not.toContain("Deeper");
});

test("a broken config is shown, and the next one is taken", async () => {
  const project = makeProject(files);
  const server = await serve(project);
  project.write("repydoc.config.yaml", "title: [Shop\n");
  await poll(() => server.text("")).toMatch(/Home · Shop.*Cannot read the YAML/s);
  project.write("repydoc.config.yaml", "title: Store\napi: shop\n");
  await poll(() => server.text("")).toContain("Home · Store");
  expect(await server.text("")).not.toContain("Cannot read");
});

test("only the site is given out, and only to this machine's names", async () => {
  const project = makeProject({ ...files, "docs/.env": "hidden", "docs/logo.svg": "<svg/>", "notes.txt": "outside" });
  const { url } = await serve(project);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const statusOf = (path, headers) =>
    new Promise((resolve) => get(url, { path, headers }, (response) => resolve(response.resume().statusCode)));
  for (const path of ["/logo.svg", "/objects.inv", "/llms.txt"]) expect(await statusOf(path), path).toBe(200);
  for (const path of ["/../notes.txt", "/%2e%2e%2fnotes.txt", "/.env", "/src/shop/__init__.py", "/%"])
    expect(await statusOf(path), path).toBe(404);
  expect(await statusOf("/api/shop")).toBe(302);
  expect(await statusOf("/", { host: "docs.example" })).toBe(403);
});

test("a port that is taken, or is none, gives one line", async () => {
  const project = makeProject(files);
  const { port } = new URL((await serve(project)).url);
  expect(await project.run(["serve", "--port", port])).toMatchObject({
    status: 1,
    stderr: `error  Port ${port} is in use; choose another with \`--port\`  port-in-use\n`,
  });
  expect((await project.run(["serve", "--port", "http"])).status).toBe(2);
});
