// Only under `serve`: keeps the page in step with the site. Changing what differs is quicker than a reload, and leaves
// the reader's place and the open folds as they are.

const { events: eventsPath = "", version = "", frame } = document.currentScript?.dataset ?? {};
let shown = version;
/** @type {EventSource | undefined} */
let events;

/** Without what our other scripts have added. @param {Node} parent */
const writtenChildren = (parent) =>
  [...parent.childNodes].filter((node) => !(node instanceof Element && node.matches(".rp-copy, .rp-card")));

/** @param {ChildNode} old @param {ChildNode} fresh */
function patch(old, fresh) {
  if (old.isEqualNode(fresh)) return;
  if (old instanceof HTMLDetailsElement && fresh instanceof HTMLDetailsElement) fresh.open = old.open;
  // A copy button belongs to its block, so both go together.
  const isOtherCode =
    old instanceof Element && old.matches(".rp-code") && !old.firstChild?.isEqualNode(fresh.firstChild);
  if (isOtherCode || !old.cloneNode().isEqualNode(fresh.cloneNode())) return old.replaceWith(fresh);
  // From the end, since an object's members come after its docstring.
  const [was, is] = [writtenChildren(old), writtenChildren(fresh)];
  while (was.length > 0 && is.length > 0)
    patch(/** @type {ChildNode} */ (was.pop()), /** @type {ChildNode} */ (is.pop()));
  for (const node of was) node.remove();
  if (old instanceof Element) old.prepend(...is);
}

/** What stands around the content, and is not patched. @param {Document} page */
const surroundings = (page) =>
  [
    page.title,
    ...Array.from(page.querySelectorAll("#rp-contents a"), (link) => [
      link.getAttribute("href"),
      link.className,
      link.textContent,
    ]),
  ].join();

/** @param {string} wanted */
async function update(wanted) {
  const response = await fetch(location.href);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  if (shown !== wanted) return;
  const [old, fresh] = [document.querySelector("main"), page.querySelector("main")];
  // A page's own scripts may have changed it, and would not run again.
  const hasScripts = [document, page].some((it) => it.querySelector("main script, body > script[src]"));
  if (!response.ok || !old || !fresh || hasScripts || surroundings(page) !== surroundings(document))
    return location.reload();
  patch(old, fresh);
  document.querySelector(".rp-problems")?.remove();
  document.body.append(...page.querySelectorAll(".rp-problems"));
  document.dispatchEvent(new Event("rp-changed"));
}

/** A hidden tab lets go of its connection, since a browser has only six for one server. */
function listen() {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(eventsPath);
  events.onmessage = ({ data }) => {
    const now = JSON.parse(data);
    if (now.frame !== frame) location.reload();
    else if (now.version !== shown) {
      shown = now.version;
      update(shown).catch(() => location.reload());
    }
  };
}

document.addEventListener("visibilitychange", listen);
listen();
