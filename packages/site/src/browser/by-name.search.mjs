// A query as a dotted name, which may stand in a piece of code.
import { holderFit, nameFit, remembered } from "./names.search.mjs";

/** @typedef {import("./names.search.mjs").Name} Name */
/** @typedef {import("./entries.search.mjs").Path} Path */
/** @typedef {import("./entries.search.mjs").Handle} Handle */
/** @typedef {import("./entries.search.mjs").Reading} Reading */

/** `x = await df.groupby("a").agg(sum)` gives `df`, `groupby` and `agg`. @param {string} query */
export function namesIn(query) {
  // `async client` and `import error` are words, and no code.
  if (/^[a-z ]+$/.test(query)) return [query];
  let code = query
    .replace(/^(>>>\s*)?([\w, ]+=\s*(?=\S))?((await|async|with|def|class|raise|except|import)\s+(?=\S))*/, "")
    .replace(/^from\s+(\S+)\s+import\s+/, "$1.")
    .replace(/\s+as\s+\w+:?$/, "");
  for (let before = ""; before !== code; ) [before, code] = [code, code.replace(/\([^()]*\)|\[[^[\]]*\]/g, "")];
  return code
    .replace(/[([=].*|[`'"@*~]/g, "")
    .split(/[.:#/]/)
    .flatMap((name) => name.trim() || []);
}

/** @param {Name[]} typed @param {(handle: Handle) => unknown} [isWanted] @returns {Reading} */
export function asName(typed, isWanted) {
  const last = typed.at(-1);
  // Who writes a dot writes code, in which `console.capture` is not the class `Capture`.
  const fitOf = remembered((/** @type {Name} */ name) =>
    last ? nameFit(last, name) - (typed.length > 1 && name.text[0] !== last.text[0] ? 6 : 0) : 0,
  );
  const holders = typed.slice(0, -1).reverse();
  const holderFits = holders.map((holder) => remembered((/** @type {Name} */ name) => holderFit(holder, name)));
  /** Each typed holder takes the best of the names above the last one taken; the nearer, the better. @param {Path} path */
  function pathFit({ names, cost }) {
    let [sum, end] = [-cost, names.length];
    for (const [nearness, fit] of holderFits.entries()) {
      let [best, found] = [0, end];
      // One name may answer to two holders: `df.groupby(…)` gives a `DataFrameGroupBy`.
      for (let place = Math.min(end, names.length - 1); place >= 0; place--) {
        const score = fit(/** @type {Name} */ (names[place])) * (place === end - 1 ? 1 : 0.6);
        if (score > best) [best, found] = [score, place];
      }
      [sum, end] = [sum + (best || -4) / (nearness ? 2 : 1), found];
    }
    return sum;
  }
  const aboveFit = remembered((/** @type {Path[]} */ paths) =>
    paths.reduce((best, path) => Math.max(best, pathFit(path)), -8 * holders.length),
  );
  return ({ handles }) => {
    /** @type {ReturnType<Reading>} */
    let best = { score: 0 };
    for (const { name, above, cost, part } of isWanted ? handles.filter(isWanted) : handles) {
      const fit = fitOf(name);
      // So many parameters have a few letters in common that those say nothing.
      const isFit = last?.text ? fit > (part ? 58 : 10) : !part && aboveFit(above) > 20;
      const score = isFit ? fit + aboveFit(above) - cost : 0;
      if (score > best.score) best = { score, part };
    }
    return best;
  };
}
