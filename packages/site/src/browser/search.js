// The search dialog. The index, which brings the ranking with it, is loaded when the dialog first opens.

/** @typedef {ReturnType<typeof import("./ranking.search.mjs").createSearch>} Search */
/** @typedef {ReturnType<Search>} Answer */

const root = document.documentElement.dataset.root ?? "./";
const mostShown = 40;
/** @type {Search | undefined} */
let search;
/** The script of the index that is wanted, from when it is asked for. @type {HTMLScriptElement | undefined} */
let index;
let selected = 0;
/** Whether Enter came before the results did. */
let isEnterWaiting = false;

const frame = Object.assign(document.createElement("nav"), { ariaLabel: "Search" });
frame.innerHTML = `<dialog class="rp-search" aria-label="Search">
<input role="combobox" aria-label="Search" aria-controls="rp-results" aria-expanded="false" aria-autocomplete="list"
  placeholder="Search names and text" autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="go">
<div id="rp-results" class="rp-results" role="listbox" aria-label="Results" tabindex="0" hidden></div>
<p role="status"></p></dialog>`;
const dialog = /** @type {HTMLDialogElement} */ (frame.firstElementChild);
const [input, results, status] = /** @type {[HTMLInputElement, HTMLElement, HTMLElement]} */ ([...dialog.children]);

/** @param {string} tag @param {string} text @param {Answer} answer */
function marked(tag, text, { marks, fold }) {
  const longestFirst = marks.toSorted((a, b) => b.length - a.length);
  const pattern = new RegExp(`(${longestFirst.map((mark) => mark.replace(/\W/g, "\\$&")).join("|")})`);
  const element = document.createElement(tag);
  let start = 0;
  for (const [place, { length }] of fold(text).split(pattern).entries()) {
    const textContent = text.slice(start, start + length);
    element.append(place % 2 ? Object.assign(document.createElement("mark"), { textContent }) : textContent);
    start += length;
  }
  return element;
}

/** @param {import("./ranking.search.mjs").Hit} hit @param {Answer} answer */
function resultFor({ url, id, page, title, kind, text, isInText }, answer) {
  const { marks, fold } = answer;
  const sought = isInText ? marks.find((mark) => !fold(title).includes(mark) && fold(text).includes(mark)) : undefined;
  const place = sought ? fold(text).indexOf(sought) : 0;
  const space = text.indexOf(" ", place - 30) + 1;
  const start = place <= 50 ? 0 : space > 0 && space <= place ? space : place - 15;
  const head = marked("b", kind || title === page ? title : `${page} › ${title}`, answer);
  if (kind) head.className = `rp-kind-${kind}`;
  const href = root + url + (id && `#${encodeURI(id).replaceAll("#", "%23")}`);
  const link = Object.assign(document.createElement("a"), { href, role: "option", tabIndex: -1 });
  if (sought) link.dataset.line = text;
  link.append(head, marked("small", (start ? "…" : "") + text.slice(start, start + 160), answer));
  return link;
}

/** @param {number} wanted */
function select(wanted) {
  const options = [...results.children];
  selected = (wanted + options.length) % (options.length || 1);
  for (const [place, option] of options.entries())
    Object.assign(option, { id: `rp-result-${place}`, ariaSelected: String(place === selected) });
  input.setAttribute("aria-activedescendant", options[selected]?.id ?? "");
  options[selected]?.scrollIntoView({ block: "nearest" });
}

const follow = () => /** @type {HTMLElement | undefined} */ (results.children[selected])?.click();

function update() {
  if (!search) return;
  const answer = search(input.value, mostShown);
  results.replaceChildren(...answer.hits.map((hit) => resultFor(hit, answer)));
  results.hidden = answer.count === 0;
  input.ariaExpanded = String(!results.hidden);
  const count = `${answer.count || "No"} ${answer.count === 1 ? "result" : "results"}`;
  status.textContent = input.value.trim() ? count : "↑ ↓ to choose, Enter to open, Esc to close";
  select(0);
}

function loadIndex() {
  if (index) return;
  status.textContent = "Loading the index…";
  const script = Object.assign(document.createElement("script"), { src: `${root}assets/repydoc-search.js` });
  script.addEventListener("rp-data", (event) => {
    if (script !== index) return;
    search = Reflect.get(script, "createSearch")(/** @type {CustomEvent} */ (event).detail);
    update();
    if (isEnterWaiting && dialog.open) follow();
    isEnterWaiting = false;
  });
  script.addEventListener("error", () => {
    // The next key tries again.
    if (script === index) index = undefined;
    status.textContent = "Cannot load the search index";
  });
  index = document.head.appendChild(script);
}

function open() {
  isEnterWaiting = false;
  loadIndex();
  document.body.append(frame);
  dialog.showModal();
  input.select();
}

document.addEventListener("rp-changed", () => {
  search = index = undefined;
  if (dialog.open) loadIndex();
});
input.addEventListener("input", () => {
  isEnterWaiting = false;
  loadIndex();
  update();
});
input.addEventListener("keydown", (event) => {
  if (event.isComposing) return;
  if (event.key === "Enter" && search) follow();
  else if (event.key === "Enter") isEnterWaiting = true;
  else if (event.key === "ArrowDown" || event.key === "ArrowUp") select(selected + (event.key === "ArrowUp" ? -1 : 1));
  else return;
  event.preventDefault();
});
dialog.addEventListener("click", ({ target }) => {
  const link = target instanceof Element ? target.closest("a") : null;
  if (target === dialog || link) dialog.close();
  if (link?.dataset.line) document.dispatchEvent(new CustomEvent("rp-found", { detail: link }));
});
document.querySelector(".rp-show-search")?.addEventListener("click", open);
document.addEventListener("keydown", (event) => {
  const { key, target, ctrlKey, metaKey } = event;
  const isTyping = target instanceof HTMLElement && (target.isContentEditable || target.matches("input, textarea"));
  if (dialog.open || !(ctrlKey || metaKey ? key === "k" : key === "/" && (!isTyping || target === input))) return;
  event.preventDefault();
  open();
});
