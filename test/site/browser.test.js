import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { expect } from "vitest";
import { makeProject } from "../support/project.js";
import { listings, shopSite } from "./shop-site.js";
import { browserTest, openTab } from "./support.js";

const { at, publish } = shopSite();
const poll = (read) => expect.poll(read, { timeout: 20_000 });
const phone = { viewport: { width: 360, height: 700 } };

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
  expect(await search(tab, "(zebra")).toEqual([]);
  await tab.keyboard.press("Escape");
  await search(tab, "onerror");
  expect(await tab.getByRole("option").textContent()).toContain("<img src=x onerror=alert(1)> is text");
  expect(tab.faults).toEqual([]);
});

browserTest("search finds a name that is misspelt, qualified or written as a call, and a parameter", async () => {
  const tab = await openTab(at("index.html"));
  const firstHits = {
    mrege: "web.merge",
    timout: "web.Timeout",
    "df.merge": "web.DataFrame.merge",
    "wb.read_csv": "web.read_csv",
    "merge(": "web.merge",
    skiprows: "web.read_csv(skiprows)",
    "DataFrame.head": "web.DataFrame.head",
    "Client.build_request": "web.Base.build_request",
    kumquat: "Raw HTML",
  };
  for (const [query, title] of Object.entries(firstHits)) {
    expect((await search(tab, query))[0], query).toBe(title);
    await tab.keyboard.press("Escape");
  }
  await search(tab, "skiprows");
  expect(await tab.getByRole("option").first().textContent()).toContain("How many lines to pass over.");
  await tab.keyboard.press("Enter");
  await tab.waitForURL(at("client.html#web.read_csv(skiprows)"));
  expect(await tab.locator(":target").count()).toBe(1);
});

browserTest(
  "an Enter that comes before the index opens the first hit, and a failed index is asked for again",
  async () => {
    const base = await publish();
    const tab = await openTab(`${base}index.html`);
    const requests = [];
    await tab.route("**/repydoc-search.js", (route) => void requests.push(route));
    await tab.keyboard.press("/");
    await poll(() => requests.length).toBe(1);
    await requests[0].abort();
    await tab.getByText("Cannot load the search index").waitFor();
    await tab.keyboard.type("checkout");
    await tab.keyboard.press("Enter");
    await poll(() => requests.length).toBe(2);
    await requests[1].continue();
    await tab.waitForURL(`${base}api/shop/index.html#shop.checkout`);
  },
);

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

browserTest("of any session, all the code is copied and no prompt", async () => {
  const tab = await openTab(at("listings.html"), { permissions: ["clipboard-read", "clipboard-write"] });
  for (const [place, [, text, copied]] of listings.entries()) {
    const button = tab.locator(".rp-copy").nth(place);
    await button.click();
    await button.getByText("Copied").waitFor();
    expect(await tab.evaluate(() => navigator.clipboard.readText()), text).toBe(copied);
  }
});

browserTest("line numbers and the markers of annotations are not copied", async () => {
  const project = makeProject({
    "mkdocs.yml":
      "site_name: Shop\nuse_directory_urls: false\nmarkdown_extensions: [pymdownx.superfences, pymdownx.highlight]\n",
    "docs/index.md":
      '```python title="a.py" linenums="7"\npay()  # (1)!\nship()  # Today (2)\n```\n\n1. Pays.\n2. Ships.\n',
  });
  await project.run(["build", "--out", "site"]);
  const tab = await openTab(pathToFileURL(project.path("site/index.html")).href, {
    permissions: ["clipboard-read", "clipboard-write"],
  });
  expect(await tab.locator("pre").textContent()).toContain("❶");
  await tab.getByRole("button", { name: "Copy" }).click();
  await poll(() => tab.evaluate(() => navigator.clipboard.readText())).toBe("pay()\nship()  # Today");
});

browserTest("tabs of one label switch together, and stay so", async () => {
  const tab = await openTab(at("tabs.html"));
  const shown = () =>
    tab
      .getByText(/ with (pip|uv)/)
      .filter({ visible: true })
      .allTextContents();
  await tab.getByText("uv", { exact: true }).last().click();
  expect(await shown()).toEqual(["Install with uv.", "Upgrade with uv."]);
  await tab.keyboard.press("Enter");
  await tab.reload();
  expect(await shown()).toEqual(["Install with uv.", "Upgrade with uv."]);
});

browserTest("a hit or an anchor in a closed tab or box is opened and brought into view", async () => {
  const tab = await openTab(at("tabs.html#quinces"));
  const isInView = (text) => () =>
    tab
      .getByRole("main")
      .getByText(text)
      .evaluate((element) => element.checkVisibility() && element.getBoundingClientRect().top < innerHeight);
  await poll(isInView("A persimmon")).toBe(true);
  await search(tab, "upgrade with uv");
  await tab.keyboard.press("Enter");
  await poll(isInView("Upgrade with uv.")).toBe(true);

  await tab.goto(at("index.html"));
  await search(tab, "nothing");
  await tab.getByRole("option", { name: "Tabs" }).click();
  await tab.waitForURL(at("tabs.html#upgrade"));
  await poll(isInView("Nothing.")).toBe(true);
});

browserTest("an image that is named from the site's root shows under a sub-path", async () => {
  const tab = await openTab(`${await publish()}guide.html`);
  expect(await tab.getByRole("img", { name: "A dot" }).evaluate((image) => image.naturalWidth)).toBe(8);
});

browserTest("each kind of object has a badge of its own", async () => {
  const tab = await openTab(at("client.html"));
  const badges = new Set();
  const kinds = {
    web: "module",
    Client: "class",
    read_csv: "function",
    head: "method",
    total: "property",
    skiprows: "parameter",
  };
  for (const [name, kind] of Object.entries(kinds)) {
    await search(tab, name);
    const hit = tab.locator(`.rp-results .rp-kind-${kind}`).first();
    badges.add(await hit.evaluate((it) => getComputedStyle(it, "::before").content[1].toUpperCase()));
    await tab.keyboard.press("Escape");
  }
  expect([...badges]).toEqual(["{", "C", "F", "M", "P", "("]);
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

for (const javaScriptEnabled of [true, false]) {
  const title = "on a phone, wide HTML scrolls by itself, and a tap beside the sidebar only closes that";
  browserTest(`${title} (JavaScript ${javaScriptEnabled ? "on" : "off"})`, async () => {
    const tab = await openTab(at("raw.html"), { ...phone, hasTouch: true, isMobile: true, javaScriptEnabled });
    expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await tab.locator("table").evaluate((table) => table.scrollWidth > table.clientWidth)).toBe(true);
    await tab.getByRole("button", { name: "Pages" }).tap();
    await tab.locator("#rp-pages").waitFor();
    await tab.touchscreen.tap(330, 400);
    await tab.locator("#rp-pages").waitFor({ state: "hidden" });
    await tab.getByText("A tall link").tap({ trial: true });
    expect(tab.url()).toBe(at("raw.html"));
    await tab.touchscreen.tap(330, 400);
    await tab.waitForURL(at("guide.html"));
  });
}

for (const [name, options] of Object.entries({ light: {}, dark: { colorScheme: "dark" }, phone })) {
  browserTest(`axe finds nothing: ${name}`, async () => {
    const tab = await openTab("about:blank", options);
    async function violations() {
      await tab.evaluate(axe.source);
      const found = await tab.evaluate(() => window.axe.run({ preload: false }));
      return found.violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
    }
    for (const file of [
      "all-pages.html",
      "guide.html",
      "raw.html",
      "tabs.html",
      "api/shop/index.html",
      "payments.html",
    ]) {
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
  const base = await publish();
  const tab = await openTab(`${base}api/shop/payments.html`);
  await search(tab, "checkout");
  await tab.keyboard.press("Enter");
  await tab.waitForURL(`${base}api/shop/index.html#shop.checkout`);
  await tab.locator(".rp-signature a", { hasText: "Gateway" }).hover();
  expect(await tab.getByRole("tooltip").innerText()).toContain("shop.payments.Gateway");
  expect(tab.requests.filter((url) => !url.startsWith(base))).toEqual([]);
  expect(tab.faults).toEqual([]);
});
