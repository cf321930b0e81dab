import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { loadInventories, writeInventory } from "../src/index.ts";
import { locate } from "../src/load/locate.ts";

const items = [
  { name: "print", domain: "py", role: "function", priority: 1, uri: "functions.html#print" },
  { name: "intro", domain: "std", role: "label", priority: -1, uri: "intro.html" },
];
const good = writeInventory({ project: "Lang", version: "1", items });
let cache;

beforeEach(() => {
  cache = mkdtempSync(join(tmpdir(), "repydoc-"));
  for (const name of ["http_proxy", "https_proxy", "no_proxy"]) {
    vi.stubEnv(name, undefined);
    vi.stubEnv(name.toUpperCase(), undefined);
  }
});
afterEach(() => {
  rmSync(cache, { recursive: true });
  vi.unstubAllEnvs();
});

/** A local server that gives each answer in turn, and the last one from then on. */
async function serve(...answers) {
  const requests = [];
  const server = createServer((request, response) => {
    const answer = answers[Math.min(requests.push(request), answers.length) - 1];
    if (typeof answer === "function") answer(response, request);
    else if (typeof answer === "number") response.writeHead(answer).end();
    else response.end(answer);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(stop);
  return { url: `http://127.0.0.1:${server.address().port}`, requests, server, stop };
}

const load = (config, options) => loadInventories([config], { cache, ...options });

test("links start from the inventory's folder, and a site's URL stands for its objects.inv", async () => {
  const { url, requests } = await serve(good);
  expect(await load(`${url}/3`)).toMatchObject({
    inventories: [{ name: "lang", baseUrl: `${url}/3/`, items }],
    problems: [],
  });
  expect(requests[0].url).toBe("/3/objects.inv");
});

test("a file takes a base URL, a name and domains", async () => {
  writeFileSync(join(cache, "a.inv"), good);
  const { inventories } = await load(
    { url: "a.inv", base_url: "https://lang.example", name: "l", domains: ["std"] },
    { cwd: cache },
  );
  expect(inventories).toMatchObject([{ name: "l", baseUrl: "https://lang.example/", items: [items[1]] }]);
});

test("a short name stands for a well-known project", () => {
  expect(locate({ url: "python" }, "/")).toMatchObject({
    name: "python",
    remote: { url: "https://docs.python.org/3/objects.inv" },
  });
});

test("inventories are fetched together", async () => {
  const waiting = [];
  const { url } = await serve((response) => waiting.push(response) === 2 && waiting.map((it) => it.end(good)));
  expect((await loadInventories([`${url}/a`, `${url}/b`], { cache, timeout: 5000 })).inventories).toHaveLength(2);
});

test("redirects are followed, and a passing fault is tried again", async () => {
  const { url, requests } = await serve(
    503,
    (response) => response.writeHead(302, { location: "/new.inv" }).end(),
    good,
  );
  expect((await load(url)).problems).toEqual([]);
  expect(requests.map((request) => request.url)).toEqual(["/objects.inv", "/objects.inv", "/new.inv"]);
});

const moved = (response) => response.writeHead(301, { location: "/new/objects.inv?visit=1" }).end();

test("links start from where a redirect led, with no network too", async () => {
  const { url, stop } = await serve(moved, good);
  expect((await load(`${url}/old`)).inventories[0].baseUrl).toBe(`${url}/new/`);
  await stop();
  expect((await load(`${url}/old`)).inventories[0].baseUrl).toBe(`${url}/new/`);
});

test.each([
  ["/old", "/new/"],
  ["/elsewhere", "/elsewhere/"],
])("after a redirect the base URL %s is %s", async (given, used) => {
  const { url } = await serve(moved, good);
  const { inventories } = await load({ url: `${url}/old/objects.inv`, base_url: url + given });
  expect(inventories[0].baseUrl).toBe(url + used);
});

test.each(["/docs/objects.inv", "/docs"])("beside a base URL, `/docs` finds the inventory at %s", async (path) => {
  const { url } = await serve((response, request) => response.end(request.url === path ? good : "<html>"));
  expect(await load({ url: `${url}/docs`, base_url: "https://lang.example" })).toMatchObject({
    inventories: [{ baseUrl: "https://lang.example/", items }],
    problems: [],
  });
});

test("a server that asks for a wait gets it, unless the time would run out", async () => {
  const start = Date.now();
  const busy = (wait) => (response) => response.writeHead(429, { "retry-after": wait }).end();
  const { url, requests } = await serve((response) =>
    Date.now() - start < 1000 ? busy("1")(response) : response.end(good),
  );
  expect((await load(url)).problems).toEqual([]);
  expect(requests).toHaveLength(2);
  const later = await serve(busy(new Date(start + 3_600_000).toUTCString()));
  expect((await load(later.url)).problems[0].message).toMatch(/answered 429, and asks for a wait of 3\d{3} s$/);
  expect(later.requests).toHaveLength(1);
});

test.each([
  [404, "the server answered 404"],
  ["<html>Sign in</html>", "it is an HTML page, not an inventory"],
  [good.subarray(0, -10), "it is cut short"],
  [() => {}, "no answer came in 1 s"],
])("a bad answer is one warning, and the good copy stays (%#)", async (answer, cause) => {
  const { url } = await serve(answer, good, answer);
  const message = `Cannot load the inventory ${url}/objects.inv: ${cause}`;
  expect(await load(url, { timeout: 1000 })).toMatchObject({
    inventories: [],
    problems: [{ severity: "warning", message }],
  });
  await load(url);
  for (const _ of [1, 2]) {
    const { inventories, problems } = await load(url, { timeout: 1000 });
    expect(inventories[0].items).toEqual(items);
    expect(problems).toMatchObject([{ message: expect.stringContaining(`${message}; using the cached copy of 2`) }]);
  }
});

test("with no network the cached copy is used, unless the cache is off or damaged", async () => {
  const { url, stop } = await serve(good);
  await load(url);
  await stop();
  expect((await load(url)).inventories).toHaveLength(1);
  expect((await load(url, { cache: false })).inventories).toEqual([]);
  writeFileSync(join(cache, "inventories", readdirSync(join(cache, "inventories"))[0]), "damaged");
  expect((await load(url)).problems).toMatchObject([
    { message: expect.stringMatching(/connection failed \(ECONNREFUSED\)$/) },
  ]);
});

test("a copy that the server confirms is not fetched again", async () => {
  const { url, requests } = await serve((response) => response.writeHead(200, { etag: '"1"' }).end(good), 304);
  await load(url);
  expect(await load(url)).toMatchObject({ inventories: [{ items }], problems: [] });
  expect(requests[1].headers["if-none-match"]).toBe('"1"');
});

test("credentials come from the environment, and appear in no message and no link", async () => {
  vi.stubEnv("DOCS_SECRET", "s3/cr@t");
  const { url, requests } = await serve(good, 401);
  const variable = ["$", "{DOCS_SECRET}"].join("");
  const loaded = await load(url.replace("//", `//me:${variable}@`));
  const refused = await load(`${url.replace("//", `//${variable}@`)}/a.inv?key=${variable}`);
  expect(requests.map((request) => request.headers.authorization)).toEqual([
    `Basic ${btoa("me:s3/cr@t")}`,
    "Bearer s3/cr@t",
  ]);
  expect(loaded.inventories[0].baseUrl).toBe(`${url}/`);
  expect(refused.problems[0].message).toBe(`Cannot load the inventory ${url}/a.inv: the server answered 401`);
  vi.stubEnv("DOCS_SECRET", undefined);
  expect((await load(url.replace("//", `//${variable}@`))).problems[0].message).toContain("DOCS_SECRET is not set");
});

test.each(["http://", ""])("a proxy is used, with %j before its host", async (scheme) => {
  const [site, proxy] = [await serve(good), await serve(good)];
  proxy.server.on("connect", (request, socket) => {
    proxy.requests.push(request);
    const onward = connect(site.server.address().port, "127.0.0.1", () => socket.write("HTTP/1.1 200 OK\r\n\r\n"));
    socket.pipe(onward).pipe(socket);
    onTestFinished(() => void [socket.destroy(), onward.destroy()]);
  });
  vi.stubEnv("HTTP_PROXY", proxy.url.replace("http://", scheme));
  expect((await load(site.url)).inventories).toHaveLength(1);
  expect(proxy.requests).toHaveLength(1);
});
