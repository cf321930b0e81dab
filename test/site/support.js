import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, onTestFinished, test } from "vitest";
import { command } from "../support/project.js";

/** A browser's program, and a `test` that is skipped without it, but in CI fails. A name may be an absolute path. */
export function findBrowser(title, variable, names) {
  const found =
    process.env[variable] ||
    names
      .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => resolve(folder, name)))
      .find((path) => existsSync(path));
  const absence = `${title} is not on PATH; install it, or set ${variable}`;
  if (!found && !process.env.CI) console.warn(`Skipping tests: ${absence}`);
  return {
    test: test.skipIf(!found && !process.env.CI),
    path() {
      if (!found) throw new Error(absence);
      return found;
    },
  };
}

const browser = findBrowser("Chromium", "CHROMIUM_PATH", [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:/Program Files/Google/Chrome/Application/chrome.exe",
]);
export const browserTest = browser.test;

let launching;
afterAll(async () => (await launching)?.close());

/** A tab, closed when the test ends. `faults` gathers its script errors and failed requests. */
export async function openTab(url, options = {}) {
  launching ??= chromium.launch({ executablePath: browser.path() });
  const context = await (await launching).newContext({ viewport: { width: 1400, height: 900 }, ...options });
  onTestFinished(() => context.close());
  const tab = Object.assign(await context.newPage(), { faults: [], requests: [] });
  tab.on("pageerror", (error) => tab.faults.push(error.message));
  tab.on("requestfailed", (request) => tab.faults.push(request.url()));
  tab.on("request", (request) => tab.requests.push(request.url()));
  await tab.goto(url);
  return tab;
}

/** Runs `repydoc serve` on a free port until the test ends. */
export function serve(project, args = [], env = {}) {
  const child = spawn(process.execPath, [command, "serve", "--port", "0", ...args], {
    cwd: project.root,
    env: { ...process.env, XDG_CACHE_HOME: project.path(".cache"), ...env },
  });
  onTestFinished(() => child.kill());
  const server = { output: "", text: async (path) => (await fetch(server.url + path)).text() };
  return new Promise((started, reject) => {
    child.on("exit", () => reject(new Error(server.output)));
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (data) => {
        server.output += data;
        server.url ??= /Serving (\S+) /.exec(server.output)?.[1];
        if (server.url) started(server);
      });
    }
  });
}
