// Our search, as a site ships it, and two libraries over the same passages. Each gives the ids of its first five hits.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { installLibraries } from "../corpus.js";

function loadIndex(site) {
  const currentScript = new EventTarget();
  let index;
  currentScript.addEventListener("rp-data", ({ detail }) => {
    index = detail;
  });
  new Function("document", readFileSync(join(site, "assets/repydoc-search.js"), "utf8"))({ currentScript });
  return { index, createSearch: currentScript.createSearch };
}

/** A document for each passage, and one for each attribute that only a docstring lists. */
function documentsOf(site) {
  const texts = [];
  const textOf = (line) => (typeof line === "number" ? texts[line] : texts[texts.push(line) - 1]);
  const passages = loadIndex(site).index.pages.flatMap(([, , all]) => all);
  const documents = passages.flatMap(([target, title, , lines, parts]) => [
    { target, path: title || target, parts, text: lines.map(textOf).join(" ") },
    ...(parts.match(/\.\S+/g) ?? []).map((part) => ({ target: target + part, path: target + part })),
  ]);
  return documents.map((document, id) => ({ ...document, id, name: document.path.replace(/.*\./, "") }));
}

/** The libraries know nothing of Python, so a call's brackets are taken off for them. */
const withoutCall = (query) => query.replace(/\(.*/, "");

/** Each name whole, and its words. */
function tokenize(text) {
  return (text.match(/\w+/g) ?? []).flatMap((name) => {
    const words = name.split(/_+|(?<=[a-z])(?=[A-Z])/).filter(Boolean);
    return words.length > 1 ? [name, ...words] : name;
  });
}

export function ours(site) {
  const { index, createSearch } = loadIndex(site);
  const search = createSearch(index);
  return (query) => search(query, 5).hits.map(({ id }) => id);
}

export function libraries() {
  const require = installLibraries(["minisearch@7.2.0", "fuse.js@7.5.0"]);
  return {
    MiniSearch(site) {
      const MiniSearch = require("minisearch");
      const index = new MiniSearch({ fields: ["name", "path", "parts", "text"], storeFields: ["target"], tokenize });
      index.addAll(documentsOf(site));
      const options = { boost: { name: 8, path: 4, parts: 2 }, prefix: true, fuzzy: 0.3, maxFuzzy: 2 };
      return (query) => Array.from(index.search(withoutCall(query), options).slice(0, 5), ({ target }) => target);
    },
    // It gets no prose: on the names alone it is already the slowest by far.
    "Fuse.js"(site) {
      const Fuse = require("fuse.js");
      const keys = [{ name: "name", weight: 4 }, { name: "path", weight: 2 }, "parts"];
      const index = new Fuse(documentsOf(site), { keys, ignoreLocation: true, threshold: 0.4 });
      return (query) => index.search(withoutCall(query), { limit: 5 }).map(({ item }) => item.target);
    },
  };
}
