// Queries and their right answers, made from a built site's inventory and pages, and never from its search index.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inflateSync } from "node:zlib";

const perKind = 25;
const keyboard = ["qwertyuiop", "asdfghjkl", "zxcvbnm"];
/** What Python's users call these by custom. */
const customs = { pandas: "pd", DataFrame: "df", Series: "s", Index: "idx", Timestamp: "ts", Response: "resp" };

const wordsOf = (name) => name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z\d]+/g)?.map((word) => word.toLowerCase()) ?? [];
const tail = (name, parts) => name.split(".").slice(-parts).join(".");

/** The same numbers from 0 to 1 in every run. */
function seeded(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

function readInventory(site) {
  const bytes = readFileSync(join(site, "objects.inv"));
  const lines = String(inflateSync(bytes.subarray(bytes.indexOf("zlib.\n") + 6))).split("\n");
  return lines.flatMap((line) => {
    const [, name, role, priority, url] = /^(\S+) py:(\w+) (-?\d) (\S+)/.exec(line) ?? [];
    const id = url && decodeURIComponent(url.replace(/\$$/, name).replace(/.*#/, ""));
    return name && !/\._/.test(name) ? { name, role, id, isListed: priority !== "-1" } : [];
  });
}

/** A variable and its member, as the package's own examples write them, with the object that the example links to. */
function readExamples(site) {
  const pages = readdirSync(site, { recursive: true }).filter((file) => file.endsWith(".html"));
  const blocks = pages.sort().flatMap((file) => readFileSync(join(site, file), "utf8").match(/<pre.*?<\/pre>/gs) ?? []);
  const linkedMember = /(?<![\w.>])([a-z]\w*)\.<a [^>]*?href="[^"#]*#([\w.]+)"[^>]*>(\w+)<\/a>(\(?)/g;
  return blocks.flatMap((block) =>
    Array.from(block.matchAll(linkedMember), ([, variable, id, name, call]) => [`${variable}.${name}${call}`, id]),
  );
}

function readSummaries(site) {
  const folder = join(site, "assets/repydoc-cards");
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".js"));
  const cardsOf = (file) => JSON.parse(/detail:(.*)\}\)\);$/m.exec(readFileSync(join(folder, file), "utf8"))[1]);
  return files
    .sort()
    .flatMap((file) => cardsOf(file).flatMap(([id, , kind, , summary]) => (kind ? { id, summary } : [])));
}

/** Two letters swapped, or one dropped, doubled or replaced by the key beside it. */
function misspell(name, random) {
  const at = 1 + Math.floor(random() * (name.length - 2));
  const [before, letter, after] = [name.slice(0, at), name[at], name.slice(at + 1)];
  const row = keyboard.find((keys) => keys.includes(letter.toLowerCase())) ?? "e";
  const beside = row[row.indexOf(letter.toLowerCase()) + 1] ?? row.at(-2);
  const slips = [after[0] + letter + after.slice(1), after, letter + letter + after, beside + after];
  return before + slips[Math.floor(random() * slips.length)];
}

/** The names that a variable of a class, or an imported module, may have. */
function variablesFor(holder) {
  const words = wordsOf(holder);
  const initials = words.length > 1 ? words.map((word) => word[0]).join("") : holder.toLowerCase().slice(0, 3);
  return Object.hasOwn(customs, holder) ? [customs[holder]] : [words.join("_"), words.at(-1), initials];
}

/** `[{ kind, query, right }]`, where `right` has the ids of all objects that the query may as well have been made from. */
export function makeQueries(site, seed) {
  const random = seeded(seed);
  const items = readInventory(site);
  // The inventory also has members that the site does not show, with the address of their class.
  const objects = items.filter(({ name, role, id }) => !role.endsWith("parameter") && tail(name, 1) === tail(id, 1));
  const listed = objects.filter(({ isListed }) => isListed);
  const called = objects.filter(({ role }) => /^(function|method)$/.test(role));
  const named = objects.map(({ name, id }) => [tail(name, 1), id]);
  const taken = new Set(items.map(({ name }) => wordsOf(name.replace(/.*[.(]/, "")).join("")));
  const parameters = items.flatMap(({ name, role, id }) =>
    role === "parameter" ? [[name.replace(/.*\(|\)/g, ""), id.replace(/\(.*/, "")]] : [],
  );
  const firstWords = (text) => (text.toLowerCase().match(/\b[a-z]{4,}\b/g) ?? []).slice(0, 4);

  /** `pairs` are queries with their ids. `alsoRight` adds answers, and no queries. */
  function sample(kind, pairs, { alsoRight = [], typed = (query) => query } = {}) {
    const answers = new Map();
    for (const [query, id] of pairs) answers.set(query, (answers.get(query) ?? new Set()).add(id));
    for (const [query, id] of alsoRight) answers.get(query)?.add(id);
    const shuffled = Array.from(answers, ([query, right]) => ({ kind, query: typed(query), right, place: random() }));
    return shuffled
      .filter(({ query }) => query)
      .sort((a, b) => a.place - b.place)
      .slice(0, perKind);
  }
  const listedNames = listed.map(({ name, id }) => [tail(name, 1), id]);
  return [
    ...sample("exact", listedNames, { alsoRight: named }),
    ...sample(
      "qualified",
      objects.flatMap(({ name, id }) => (name.includes(".") ? [[tail(name, 2), id]] : [])),
    ),
    ...sample("misspelt", listedNames, {
      alsoRight: named,
      typed(name) {
        const typed = name.length > 4 && misspell(name, random);
        return typed && !taken.has(wordsOf(typed).join("")) && typed;
      },
    }),
    ...sample(
      "as called",
      called.flatMap(({ name, id }) => {
        const [holder, member] = tail(name, 2).split(".");
        return variablesFor(holder).map((variable) => [`${variable}.${member}`, id]);
      }),
      { typed: (query) => query + ["", "(", "()", '(x, "a.b")'][Math.floor(random() * 4)] },
    ),
    ...sample("from examples", readExamples(site)),
    ...sample("parameter", parameters, { alsoRight: named.map(([name, id]) => [name.toLowerCase(), id]) }),
    ...sample(
      "name in words",
      named.map(([name, id]) => [wordsOf(name).join(" "), id]).filter(([words]) => words.includes(" ")),
    ),
    ...sample(
      "summary",
      readSummaries(site)
        .map(({ id, summary }) => [firstWords(summary), id])
        .flatMap(([words, id]) => (words.length === 4 ? [[words.join(" "), id]] : [])),
    ),
  ];
}
