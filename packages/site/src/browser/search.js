// Search over symbols and text. The index is loaded when the dialog first opens.

/** @typedef {[url: string, title: string, passages: [id: string, title: string, kind: string, text: string][]]} Page */
/** @typedef {{ url: string, page: string, title: string, kind: string, text: string, name: string, words: string }} Entry */

const root = document.documentElement.dataset.root ?? "./";
const mostShown = 40;
/** @type {Entry[] | undefined} */
let entries;
let selected = 0;

const frame = Object.assign(document.createElement("nav"), { ariaLabel: "Search" });
frame.innerHTML = `<dialog class="rp-search" aria-label="Search">
<input role="combobox" aria-label="Search" aria-controls="rp-results" aria-expanded="false" aria-autocomplete="list"
  placeholder="Search names and text" autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="go">
<div id="rp-results" class="rp-results" role="listbox" aria-label="Results" tabindex="0" hidden></div>
<p role="status"></p></dialog>`;
const dialog = /** @type {HTMLDialogElement} */ (frame.firstElementChild);
const [input, results, status] = /** @type {[HTMLInputElement, HTMLElement, HTMLElement]} */ ([...dialog.children]);

/** Without case and accents. @param {string} text */
const folded = (text) => text.toLowerCase().replace(/[^ -~]/g, (letter) => letter.normalize("NFD").charAt(0));

/** @param {Page[]} pages @returns {Entry[]} */
const readIndex = (pages) =>
  pages.flatMap(([address, page, passages]) =>
    passages.map(([id, title, kind, text]) => {
      const url = root + address + (id && `#${encodeURI(id)}`);
      return { url, page, title, kind, text, name: folded(title), words: folded(text) };
    }),
  );

/** How well one word of the query fits; 0 if not at all. @param {Entry} entry @param {string} term */
function fit({ name, words, kind }, term) {
  const own = kind ? name.slice(name.lastIndexOf(".") + 1) : name;
  if (name === term || name.endsWith(`.${term}`)) return 100;
  if (own.startsWith(term)) return 60;
  if (own.includes(term) || (term.includes(".") && name.includes(term))) return 40;
  if (own.replaceAll("_", "").includes(term)) return 30;
  if (name.includes(term)) return 20;
  const place = words.indexOf(term);
  return place < 0 ? 0 : (place < 100 ? 10 : 5) + (/[\p{L}\d]/u.test(words[place - 1] ?? "") ? 0 : 5);
}

/** The entries that have all the words, the best first. @param {string[]} terms */
function find(terms) {
  const [phrase, typed] = [terms.join(" "), input.value.trim()];
  const scored = (entries ?? []).flatMap((entry) => {
    const fits = terms.map((term) => fit(entry, term));
    if (fits.length === 0 || fits.includes(0)) return [];
    const isPhrase = terms.length > 1 && (entry.name.includes(phrase) || entry.words.includes(phrase));
    const bonus = (isPhrase ? 30 : 0) + (entry.title.endsWith(typed) ? 8 : 0) + (entry.kind === "class" ? 3 : 0);
    // Of equal fits, the one with the shorter path and more to say is the likelier.
    const weight = Math.log2(entry.text.length + 1) / 2 - entry.name.length / 10;
    return { entry, score: fits.reduce((sum, it) => sum + it, bonus + weight) };
  });
  return scored.sort((a, b) => b.score - a.score).map(({ entry }) => entry);
}

/** @param {string} tag @param {string} text @param {string[]} terms */
function marked(tag, text, terms) {
  const pattern = new RegExp(`(${terms.map((term) => term.replace(/\W/g, "\\$&")).join("|")})`, "i");
  const element = document.createElement(tag);
  for (const [index, textContent] of text.split(pattern).entries())
    element.append(index % 2 ? Object.assign(document.createElement("mark"), { textContent }) : textContent);
  return element;
}

/** @param {Entry} entry @param {string[]} terms */
function resultFor({ url, page, title, kind, text, name, words }, terms) {
  const sought = terms.find((term) => !name.includes(term));
  const place = sought ? words.indexOf(sought) : 0;
  const start = place > 50 ? text.indexOf(" ", place - 30) + 1 : 0;
  const excerpt = start > 0 && start <= place ? `…${text.slice(start, start + 160)}` : text.slice(0, 160);
  const head = marked("b", kind || title === page ? title : `${page} › ${title}`, terms);
  if (kind) head.className = `rp-kind-${kind}`;
  const link = Object.assign(document.createElement("a"), { href: url, role: "option", tabIndex: -1 });
  link.append(head, marked("small", excerpt, terms));
  return link;
}

/** @param {number} index */
function select(index) {
  const options = [...results.children];
  selected = (index + options.length) % (options.length || 1);
  for (const [place, option] of options.entries())
    Object.assign(option, { id: `rp-result-${place}`, ariaSelected: String(place === selected) });
  input.setAttribute("aria-activedescendant", options[selected]?.id ?? "");
  options[selected]?.scrollIntoView({ block: "nearest" });
}

function update() {
  const terms = folded(input.value).replaceAll("()", "").split(/\s+/).filter(Boolean);
  const found = find(terms);
  results.replaceChildren(...found.slice(0, mostShown).map((entry) => resultFor(entry, terms)));
  results.hidden = found.length === 0;
  input.ariaExpanded = String(!results.hidden);
  const count = `${found.length || "No"} ${found.length === 1 ? "result" : "results"}`;
  if (entries) status.textContent = terms.length > 0 ? count : "↑ ↓ to choose, Enter to open, Esc to close";
  select(0);
}

function loadIndex() {
  status.textContent = "Loading the index…";
  const script = Object.assign(document.createElement("script"), { src: `${root}assets/repydoc-search.js` });
  script.addEventListener("rp-data", (event) => {
    entries = readIndex(/** @type {CustomEvent} */ (event).detail);
    update();
  });
  script.addEventListener("error", () => status.replaceChildren("Cannot load the search index"));
  document.head.append(script);
}

function open() {
  if (!entries) loadIndex();
  document.body.append(frame);
  dialog.showModal();
  input.select();
}

document.addEventListener("rp-changed", () => {
  entries = undefined;
});
input.addEventListener("input", update);
input.addEventListener("keydown", (event) => {
  if (event.isComposing) return;
  if (event.key === "Enter") /** @type {HTMLElement | undefined} */ (results.children[selected])?.click();
  else if (event.key === "ArrowDown" || event.key === "ArrowUp") select(selected + (event.key === "ArrowUp" ? -1 : 1));
  else return;
  event.preventDefault();
});
dialog.addEventListener("click", ({ target }) => {
  if (target === dialog || (target instanceof Element && target.closest("a"))) dialog.close();
});
document.querySelector(".rp-show-search")?.addEventListener("click", open);
document.addEventListener("keydown", (event) => {
  const { key, target, ctrlKey, metaKey } = event;
  const isTyping = target instanceof HTMLElement && (target.isContentEditable || target.matches("input, textarea"));
  if (dialog.open || !(ctrlKey || metaKey ? key === "k" : key === "/" && (!isTyping || target === input))) return;
  event.preventDefault();
  open();
});
