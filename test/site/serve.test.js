import { cpSync, renameSync, rmSync } from "node:fs";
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

browserTest("a misspelt package leaves the last site, with the error on it", async () => {
  const project = makeProject(files);
  const tab = await openTab(`${(await serve(project)).url}api/shop/`);
  const problems = tab.getByRole("navigation", { name: "Problems" });
  project.write("repydoc.config.yaml", "title: Store\napi: shpo\n");
  await problems.getByText("shpo").waitFor();
  project.write("src/shop/__init__.py", cart("Holds goods."));
  await tab.getByText("Holds goods.").waitFor();
  expect([await tab.title(), await problems.count()]).toEqual([expect.stringContaining("Shop"), 1]);

  project.write("src/shpo.py", '"""Is meant."""\n');
  await tab.waitForFunction(() => document.title.includes("Store"));
  expect(await problems.count()).toBe(0);
});

browserTest("a folder that is swapped for a copy is read again, and stays watched", async () => {
  const project = makeProject(files);
  const tab = await openTab(`${(await serve(project)).url}api/shop/`);
  for (const folder of ["src", "src/shop"]) {
    cpSync(project.path(folder), project.path("copy"), { recursive: true });
    project.write("src/shop/__init__.py".replace(folder, "copy"), cart(`A copy of ${folder}.`));
    renameSync(project.path(folder), project.path(`old-${folder.length}`));
    renameSync(project.path("copy"), project.path(folder));
    await tab.getByText(`A copy of ${folder}.`).waitFor();
    project.write("src/shop/__init__.py", cart("Edited."));
    await tab.getByText("Edited.").waitFor();
  }
  rmSync(project.path("src"), { recursive: true });
  await tab.getByRole("navigation", { name: "Problems" }).waitFor();
  project.write("src/shop/__init__.py", cart("Is back."));
  await tab.getByText("Is back.").waitFor();
});

browserTest("search follows a save, whether its dialog is open or not", async () => {
  const project = makeProject(files);
  const tab = await openTab(`${(await serve(project)).url}api/shop/`);
  const hit = (words) => tab.getByRole("option").getByText(words).waitFor();
  await tab.keyboard.press("/");
  await tab.keyboard.type("Cart");
  await hit("Holds items.");
  project.write("src/shop/__init__.py", cart("Holds goods."));
  await hit("Holds goods.");
  await tab.keyboard.press("Escape");
  project.write("src/shop/__init__.py", cart("Holds wares."));
  await tab.getByRole("main").getByText("Holds wares.").waitFor();
  await tab.keyboard.press("/");
  await tab.keyboard.type("wares");
  await hit("Holds wares.");
});

test.each([
  ["CommonJS", "module.exports ="],
  ["a module", "export default"],
])("a config in JavaScript is read again: %s", async (kind, start) => {
  const config = (title) => `${start} { title: "${title}" };\n`;
  const manifest = JSON.stringify({ type: kind === "CommonJS" ? "commonjs" : "module" });
  const project = makeProject({
    "docs/index.md": "# Home\n",
    "repydoc.config.js": config("Shop"),
    "package.json": manifest,
  });
  const server = await serve(project);
  project.write("repydoc.config.js", config("Store"));
  await poll(() => server.text("")).toContain("Home · Store");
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
  expect(await server.text("llms-full.txt")).toMatch(/# Deeper\n.*Rings\./s);

  rmSync(project.path("docs/new"), { recursive: true });
  project.write("src/shop/__init__.py", "");
  await poll(() => server.output).toContain("docs/index.md:3:5  warning  Cannot find `shop.Cart`");
  await poll(async () => (await fetch(`${server.url}new/deep.html`)).status).toBe(404);
  expect(await server.text("assets/repydoc-search.js")).not.toContain("Deeper");
});

browserTest("a MkDocs project has folder addresses, its `404.html`, and every file of its config watched", async () => {
  const project = makeProject({
    "mkdocs.yml": "INHERIT: base.yml\nsite_url: https://example.org/shop/\nplugins: [mkdocstrings]\n",
    "base.yml": "site_name: Shop\n",
    "src/shop/__init__.py": cart("Holds items."),
    "docs/index.md": files["docs/index.md"],
    "docs/parts/cart.md": "# Carts\n\n::: shop.Cart\n",
  });
  const server = await serve(project);
  const tab = await openTab(server.url);
  await tab.getByRole("link", { name: "the cart" }).hover();
  await tab.getByRole("tooltip").getByText("Holds items.").waitFor();

  expect((await tab.goto(`${server.url}no/such/page/`)).status()).toBe(404);
  await tab.getByRole("heading", { name: "Page not found" }).waitFor();
  await tab.keyboard.press("/");
  await tab.keyboard.type("shop.Cart\n");
  await tab.waitForURL(`${server.url}parts/cart/#shop.Cart`);
  project.write("src/shop/__init__.py", cart("Holds goods."));
  await tab.getByText("Holds goods.", { exact: true }).waitFor();
  project.write("base.yml", "site_name: Store\n");
  await tab.waitForFunction(() => document.title.endsWith("Store"));

  expect(await server.text("llms.txt")).toContain("[Carts](parts/cart/index.md)");
  expect(await server.text("llms-full.txt")).toContain("[the cart](parts/cart/index.md#shop.Cart)");
  expect(await server.text("parts/cart/index.md")).toContain("Holds goods.");
  expect(tab.faults.filter((fault) => !fault.endsWith("/events"))).toEqual([]);
});

test("a snippet is watched, though it is not there yet", async () => {
  const project = makeProject({
    "mkdocs.yml": "site_name: Shop\nmarkdown_extensions: [pymdownx.snippets]\n",
    "docs/index.md": '--8<-- "parts/news/today.md"\n',
  });
  const server = await serve(project);
  await server.text("");
  for (const words of ["Tea is in.", "Tea is out."]) {
    project.write("parts/news/today.md", `${words}\n`);
    await poll(() => server.text("")).toContain(`<p>${words}</p>`);
  }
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
