import { spawn } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { createServer } from "node:net";
import { basename, join, relative, sep } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { fromHtml } from "hast-util-from-html";
import { select, selectAll } from "hast-util-select";
import { toString as textOf } from "hast-util-to-string";
import { readInventory } from "repydoc/inventory";
import { expect, onTestFailed, onTestFinished } from "vitest";
import { execute, makeProject, repository } from "../support/project.js";
import { nodeFor } from "./versions.js";

const builtInExample = /^(node_modules|\.docusaurus|\.astro|\.next|\.source|build|dist|_site|out|api)$/;
// Vitest's variables would put the hosts in their own test modes.
const ownEnvironment = Object.entries(process.env).filter(
  ([name]) => !/^(VITEST|NODE_ENV|TEST|MODE|DEV|PROD|SSR|BASE_URL)/.test(name),
);
const env = {
  ...Object.fromEntries(ownEnvironment),
  ASTRO_TELEMETRY_DISABLED: "1",
  ASTRO_DISABLE_UPDATE_CHECK: "true",
  NO_UPDATE_NOTIFIER: "1",
  NO_COLOR: "1",
};

// Vitest looks for source maps in the files of any stack trace in a failure's message, and crashes on some of Astro's.
const plain = (log) => stripVTControlCharacters(log).replace(/^(\s+)at (?=.*:\d+:\d+)/gm, "$1in ");

function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, "127.0.0.1", () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

/** Starlight's Sätteri is bundled into the site, and looks for its binary from there. pnpm may have hoisted another version's. */
function linkSatteriBinary(root) {
  const starlight = join(root, "node_modules/@astrojs/starlight");
  const satteri = existsSync(starlight) && join(realpathSync(starlight), "../../satteri");
  if (satteri && existsSync(satteri))
    symlinkSync(join(realpathSync(satteri), "../@bruits"), join(root, "node_modules/@bruits"), "junction");
}

/**
 * A clean copy of a host's example site with these files added, and with caches of its own. `version` names a folder
 * of `fixtures/versions`, whose packages and files then replace the example's.
 */
export function copySite(host, program, files = {}, version = undefined) {
  // Astro cannot load a linked package whose real path shares no folder with the site's, so its copy is in this checkout.
  const project = makeProject({}, host === "astro" ? join(repository, ".scratch") : undefined);
  const [example, root] = [join(repository, "fixtures/sites", host), project.path("sites/site")];
  cpSync(example, root, { recursive: true, filter: (path) => !builtInExample.test(basename(path)) });
  cpSync(join(repository, "fixtures/shop/src"), project.path("shop/src"), { recursive: true });
  const installed = version ? join(repository, "fixtures/versions", version) : example;
  if (version) cpSync(installed, root, { recursive: true, filter: (path) => basename(path) !== "node_modules" });
  const { dependencies, engines } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
  const node = nodeFor(engines);
  for (const name of Object.keys(dependencies)) {
    mkdirSync(join(root, "node_modules", name, ".."), { recursive: true });
    symlinkSync(realpathSync(join(installed, "node_modules", name)), join(root, "node_modules", name), "junction");
  }
  linkSatteriBinary(root);
  const command = join(root, "node_modules", program);
  const site = {
    path: (file) => join(root, file),
    has: (file) => existsSync(join(root, file)),
    read: (file) => readFileSync(join(root, file), "utf8"),
    write: (file, content) => project.write(join("sites/site", file), content),
    remove: (file) => rmSync(join(root, file), { recursive: true }),
    edit(file, from, to) {
      expect(site.read(file)).toContain(from);
      site.write(file, site.read(file).replace(from, to));
    },
    /** As an editor that empties the file first. The hosts' watchers drop a change so soon after another. */
    async editSlowly(file, from, to) {
      const text = site.read(file);
      expect(text).toContain(from);
      site.write(file, "");
      await pause(25);
      site.write(file, text.replace(from, to));
    },
    async run(...args) {
      const { status, stdout, stderr } = await execute(node, [command, ...args], { cwd: root, env });
      return { status, log: plain(stdout + stderr) };
    },
    /** Starts a server that runs until the test ends. `argsFor` gets its port. */
    async serve(argsFor) {
      const port = await freePort();
      const child = spawn(node, [command, ...argsFor(String(port))], { cwd: root, env });
      const server = { log: "", get: async (path) => (await fetch(`http://127.0.0.1:${port}${path}`)).text() };
      for (const stream of [child.stdout, child.stderr])
        stream.setEncoding("utf8").on("data", (text) => (server.log += plain(text)));
      const closed = new Promise((resolve) => child.on("exit", resolve));
      onTestFinished(() => child.kill("SIGKILL") && closed);
      onTestFailed(() => console.error(server.log));
      return server;
    },
  };
  for (const [file, content] of Object.entries(files)) site.write(file, content);
  return site;
}

export const soon = (read) => expect.poll(read, { timeout: 180_000, interval: 250 });

/** A built site as a browser would see it, served from `base`. */
export function readOutput(folder, base = "/") {
  const trees = new Map();
  function fileOf(url) {
    const path = url.startsWith(base) && join(folder, decodeURIComponent(url.slice(base.length)));
    return path && [path, join(path, "index.html")].find((it) => statSync(it, { throwIfNoEntry: false })?.isFile());
  }
  function treeOf(url) {
    const file = fileOf(url);
    if (!file) throw new Error(`There is no page at ${url}`);
    if (!trees.has(file)) trees.set(file, fromHtml(readFileSync(file, "utf8")));
    return trees.get(file);
  }
  const all = (url, selector) => selectAll(selector, treeOf(url));
  const idsOf = (url) => all(url, "[id]").map((node) => node.properties.id);
  const targetOf = (url, { properties }) => new URL(properties.href ?? properties.src, `http://site${url}`);
  const local = ({ pathname, hash }) => decodeURIComponent(pathname + hash);
  const urls = readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".html") && !file.endsWith("404.html"))
    .map((file) => base + relative(folder, join(folder, file)).replaceAll(sep, "/"));

  return {
    all,
    has: (url) => Boolean(fileOf(url)),
    text: (url, selector = "body") => textOf(select(selector, treeOf(url))),
    texts: (url, selector) => all(url, selector).map(textOf),
    /** Where the page's references lead, by their text. */
    links: (url, selector = "a.rp-ref") =>
      Object.fromEntries(all(url, selector).map((node) => [textOf(node).trim(), local(targetOf(url, node))])),
    /** The content of the file that an element points at. */
    fetched: (url, selector) => {
      const target = targetOf(url, select(selector, treeOf(url)));
      return target.protocol === "data:"
        ? atob(target.pathname.replace(/.*?,/, ""))
        : readFileSync(fileOf(target.pathname), "utf8");
    },
    inventory: (path = "objects.inv") =>
      Object.fromEntries(readInventory(readFileSync(join(folder, path))).items.map(({ name, uri }) => [name, uri])),
    /** Every link, image and stylesheet that leads nowhere, and every id that a page has twice. */
    faults() {
      const ids = new Map();
      const idsAt = (url) => ids.get(url) ?? ids.set(url, idsOf(url)).get(url);
      return urls.flatMap((url) => [
        ...all(url, "a[href], img[src], link[rel=stylesheet]").flatMap((node) => {
          const target = targetOf(url, node);
          if (target.host !== "site") return [];
          const id = decodeURIComponent(target.hash.slice(1));
          return fileOf(target.pathname) && (!id || idsAt(target.pathname).includes(id))
            ? []
            : `${url} → ${local(target)}`;
        }),
        ...idsAt(url).flatMap((id, index, list) => (list.indexOf(id) === index ? [] : `${url} has #${id} twice`)),
        ...all(url, "autoref").map(() => `${url} has a placeholder`),
      ]);
    },
  };
}
