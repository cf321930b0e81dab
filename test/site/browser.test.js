import { once } from "node:events";
import { cpSync, mkdtempSync, readFile, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { command, execute, repository } from "../support/project.js";
import { browserTest, openTab } from "./support.js";

const guide = `# Crème & costs

> [!WARNING]
> Prices change.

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

const root = mkdtempSync(join(tmpdir(), "repydoc-"));
const at = (file) => `${pathToFileURL(root)}/site/${file}`;
const poll = (read) => expect.poll(read, { timeout: 20_000 });
const phone = { viewport: { width: 360, height: 700 } };

beforeAll(async () => {
  cpSync(join(repository, "fixtures/shop"), root, { recursive: true });
  writeFileSync(join(root, "docs/guide.md"), guide);
  const { stderr } = await execute(process.execPath, [command, "build", "--no-cache"], { cwd: root });
  expect(stderr).toBe("");
});
afterAll(() => rmSync(root, { recursive: true }));

async function search(tab, words) {
  await tab.keyboard.press("/");
  await tab.keyboard.type(words);
  await poll(() => tab.getByRole("status").textContent()).toMatch(/result/);
  return tab.getByRole("option").locator("b").allTextContents();
}

browserTest("search finds names before text, from the keyboard alone", async () => {
  const tab = await openTab(at("payments.html"));
  expect(tab.requests.join()).not.toContain("search");
  expect((await search(tab, "remove")).slice(0, 2)).toEqual(["shop.Cart.remove", "shop.Cart.add"]);
  await tab.keyboard.press("ArrowDown");
  await tab.keyboard.press("Enter");
  await tab.waitForURL(at("api/shop/index.html#shop.Cart.add"));

  expect(await search(tab, "keeps its items")).toEqual(["Taking payments › When a card is declined"]);
  await tab.keyboard.press("Escape");
  expect(await search(tab, "creme")).toEqual(["Crème & costs"]);
  await tab.keyboard.press("Escape");
  expect(await search(tab, "(nothing")).toEqual([]);
  await tab.keyboard.press("Escape");
  await search(tab, "onerror");
  expect(await tab.getByRole("option").textContent()).toContain("<img src=x onerror=alert(1)> is text");
  expect(tab.faults).toEqual([]);
});

browserTest("a reference shows a card under the pointer and under the focus", async () => {
  const tab = await openTab(at("payments.html"));
  const card = tab.getByRole("tooltip");
  await tab.locator("main p a", { hasText: "Cart" }).hover();
  expect((await card.innerText()).split(/\n+/)).toEqual([
    "shop.Cart",
    "Cart(owner: str, *, limit: int = 50)",
    "The items that one customer means to buy.",
  ]);
  await tab.keyboard.press("Escape");
  expect(await card.count()).toBe(0);

  await tab.goto(at("guide.html"));
  await tab.getByRole("link", { name: "count" }).focus();
  expect(await card.innerText()).toContain("Put an item in the cart.");
});

browserTest("an example is copied without its prompts and output", async () => {
  const tab = await openTab(at("api/shop/index.html"), { permissions: ["clipboard-read", "clipboard-write"] });
  async function copyFirst() {
    await tab.getByRole("button", { name: "Copy" }).first().click();
    await tab.getByRole("button", { name: "Copied" }).waitFor();
    return tab.evaluate(() => navigator.clipboard.readText());
  }
  expect(await copyFirst()).toBe(
    'from shop import Cart, Item\ncart = Cart("ada")\ncart.add(Item("tea", price=450), count=2)\ncart.total',
  );
  await tab.goto(at("guide.html"));
  expect(await copyFirst()).toBe("pip install shop");
});

browserTest("the theme follows the system, and a choice lasts from page to page", async () => {
  const tab = await openTab(at("index.html"), { colorScheme: "dark" });
  const background = () => tab.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await background()).toBe("rgb(20, 22, 28)");
  await tab.getByRole("button", { name: "light and dark" }).click();
  await tab.goto(at("payments.html"));
  expect(await background()).toBe("rgb(255, 255, 255)");
});

browserTest("the table of contents follows the reader", async () => {
  const tab = await openTab(at("api/shop/index.html#shop.Cart.remove"));
  await poll(() => tab.locator("#rp-contents [aria-current]").textContent()).toBe("remove");
});

browserTest("on a phone with no JavaScript, both menus work and nothing overflows", async () => {
  const tab = await openTab(at("guide.html"), { ...phone, javaScriptEnabled: false });
  const width = () => tab.evaluate(() => document.documentElement.scrollWidth);
  expect(await width()).toBe(360);
  expect(await tab.getByRole("button", { name: "Search" }).count()).toBe(0);
  const link = tab.locator("#rp-pages").getByRole("link", { name: "shop", exact: true });
  expect(await link.isVisible()).toBe(false);
  await tab.getByRole("button", { name: "Pages" }).click();
  await link.click();
  await tab.getByRole("button", { name: "On this page" }).click();
  await tab.locator("#rp-contents").getByRole("link", { name: "checkout" }).click();
  expect(tab.url()).toBe(at("api/shop/index.html#shop.checkout"));
  expect(await width()).toBe(360);
});

for (const [name, options] of Object.entries({ light: {}, dark: { colorScheme: "dark" }, phone })) {
  browserTest(`axe finds nothing: ${name}`, async () => {
    const tab = await openTab("about:blank", options);
    async function violations() {
      await tab.evaluate(axe.source);
      const found = await tab.evaluate(() => window.axe.run({ preload: false }));
      return found.violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
    }
    for (const file of ["all-pages.html", "guide.html", "api/shop/index.html", "payments.html"]) {
      await tab.goto(at(file));
      expect(await violations(), file).toEqual([]);
    }
    await tab.locator("main p a", { hasText: "Cart" }).hover();
    await tab.getByRole("tooltip").waitFor();
    expect(await violations(), "a card").toEqual([]);
    await search(tab, "cart");
    expect(await violations(), "search").toEqual([]);
  });
}

browserTest("under a sub-path everything works, and comes from there", async () => {
  const server = createServer(({ url }, response) =>
    readFile(join(root, "site", url.replace("/deep/docs/", "")), (error, bytes) =>
      response.writeHead(error ? 404 : 200, { "content-type": url.endsWith(".css") ? "text/css" : "" }).end(bytes),
    ),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const base = `http://127.0.0.1:${server.address().port}/deep/docs/`;

  const tab = await openTab(`${base}api/shop/payments.html`);
  await search(tab, "checkout");
  await tab.keyboard.press("Enter");
  await tab.waitForURL(`${base}api/shop/index.html#shop.checkout`);
  await tab.locator(".rp-signature a", { hasText: "Gateway" }).hover();
  expect(await tab.getByRole("tooltip").innerText()).toContain("shop.payments.Gateway");
  expect(tab.requests.filter((url) => !url.startsWith(base))).toEqual([]);
  expect(tab.faults).toEqual([]);
});
