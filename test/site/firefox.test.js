// The site's main features in a stock Firefox, which Puppeteer drives through WebDriver BiDi. Playwright needs a build of its own.
import axe from "axe-core";
import puppeteer from "puppeteer-core";
import { afterAll, expect, onTestFinished } from "vitest";
import { makeProject } from "../support/project.js";
import { listings, shopSite } from "./shop-site.js";
import { findBrowser, serve } from "./support.js";

const { test, path } = findBrowser("Firefox", "FIREFOX_PATH", [
  "firefox-esr",
  "firefox",
  "/Applications/Firefox.app/Contents/MacOS/firefox",
  "C:/Program Files/Mozilla Firefox/firefox.exe",
]);
const { at, publish } = shopSite();
const poll = (read) => expect.poll(read, { timeout: 30_000 });
const phone = { width: 360, height: 700 };

let launching;
afterAll(async () => (await launching)?.close());

async function openTab(url, viewport = { width: 1400, height: 900 }) {
  // The first lets a script read the clipboard. The second makes the system's theme dark.
  const extraPrefsFirefox = {
    "dom.events.testing.asyncClipboard": true,
    "layout.css.prefers-color-scheme.content-override": 0,
  };
  launching ??= puppeteer.launch({ browser: "firefox", executablePath: path(), extraPrefsFirefox, timeout: 120_000 });
  const context = await (await launching).createBrowserContext();
  const tab = await context.newPage();
  const faults = [];
  tab.on("pageerror", (error) => faults.push(error.message));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await tab.setViewport(viewport);
  await tab.goto(url);
  return Object.assign(tab, {
    textOf: (selector) => tab.$eval(selector, (element) => element.textContent),
    address: () => tab.evaluate(() => location.href),
  });
}

async function search(tab, words) {
  await tab.keyboard.press("/");
  await tab.keyboard.type(words);
}

test("search, from the disk and under a sub-path", async () => {
  for (const base of [at(""), await publish()]) {
    const tab = await openTab(`${base}api/shop/payments.html`);
    await search(tab, "df.mrege(");
    await tab.keyboard.press("Enter");
    await poll(tab.address).toBe(`${base}client.html#web.DataFrame.merge`);
    await poll(() => tab.textOf("#rp-contents [aria-current]")).toMatch(/merge|head|Series|read_csv/);
    await search(tab, "keeps its items");
    await poll(() => tab.textOf("[role=option] b")).toBe("Taking payments › When a card is declined");
  }
});

test("hover cards", async () => {
  const tab = await openTab(at("payments.html"));
  await tab.hover('main p a[href$="#shop.Cart"]');
  await poll(() => tab.textOf("[role=tooltip]")).toContain("The items that one customer means to buy.");
});

test("copying", async () => {
  const tab = await openTab(at("listings.html"));
  const buttons = await tab.$$(".rp-copy");
  for (const [place, [, , copied]] of listings.slice(0, 4).entries()) {
    await buttons[place].click();
    await poll(() => tab.evaluate(() => navigator.clipboard.readText())).toBe(copied);
  }
});

test("tabs switch together, and a hit opens the one that it is in", async () => {
  const base = await publish();
  const tab = await openTab(`${base}tabs.html`);
  const shown = () =>
    tab.$$eval(".rp-tab-body p", (all) => all.filter((it) => it.checkVisibility()).map((it) => it.textContent));
  await tab.click(".rp-tab:not([open]) > summary");
  await poll(shown).toEqual(["Install with uv.", "Upgrade with uv."]);
  await tab.goto(base);
  await search(tab, "persimmon");
  await tab.keyboard.press("Enter");
  await poll(shown).toContain("A persimmon is hidden here.");
});

test("the theme follows the system, and a choice lasts", async () => {
  const base = await publish();
  const tab = await openTab(base);
  const background = () => tab.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await background()).toBe("rgb(20, 22, 28)");
  await tab.click(".rp-switch-theme");
  await tab.goto(`${base}payments.html`);
  expect(await background()).toBe("rgb(255, 255, 255)");
});

test("on a narrow screen nothing overflows, and a click beside the sidebar only closes that", async () => {
  const tab = await openTab(at("guide.html"), phone);
  const overflow = () =>
    tab.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
  const isOpen = () => tab.$eval("#rp-pages", (sidebar) => sidebar.checkVisibility());
  expect(await overflow()).toBe(0);
  await tab.goto(at("raw.html"));
  expect(await overflow()).toBe(0);
  await tab.click(".rp-show-pages");
  await poll(isOpen).toBe(true);
  await tab.mouse.click(325, 400);
  await poll(isOpen).toBe(false);
  await tab.click(".rp-show-pages");
  expect(await tab.address()).toBe(at("raw.html"));
  await tab.click('#rp-pages a[href$="payments.html"]');
  await poll(tab.address).toBe(at("payments.html"));
});

test("axe finds nothing", async () => {
  const tab = await openTab("about:blank");
  for (const file of ["guide.html", "api/shop/index.html"]) {
    await tab.goto(at(file));
    await tab.evaluate(axe.source);
    const found = await tab.evaluate(async () =>
      (await window.axe.run({ preload: false })).violations.map(({ id }) => id),
    );
    expect(found, file).toEqual([]);
  }
});

test("under `serve`, an edit reaches the page", async () => {
  const project = makeProject({ "docs/index.md": "# Home\n\nBefore.\n" });
  const tab = await openTab((await serve(project)).url);
  project.write("docs/index.md", "# Home\n\nAfter.\n");
  await poll(() => tab.textOf("main")).toContain("After.");
});
