// Hover cards on references. Each page's cards are in a script of their own, loaded when a link to it is first pointed at.

/** @typedef {[id: string, title: string, kind: string, signature: string, summary: string]} Card */

const root = new URL(document.documentElement.dataset.root ?? "./", location.href).href;
/** @type {Map<string, Promise<Card[]>>} */
const loaded = new Map();
/** @type {{ link: HTMLAnchorElement, title: string, timer: number, card?: HTMLElement } | undefined} */
let active;
let leaving = 0;

/** @param {string} page Its address, from the site's root. */
function cardsOf(page) {
  const cards =
    loaded.get(page) ??
    new Promise((resolve) => {
      const script = Object.assign(document.createElement("script"), { src: `${root}assets/repydoc-cards/${page}.js` });
      script.addEventListener("rp-data", (event) => resolve(/** @type {CustomEvent} */ (event).detail));
      script.addEventListener("error", () => resolve([]));
      document.head.append(script);
    });
  loaded.set(page, cards);
  return cards;
}

/** @param {Card} card */
function cardElement([, title, kind, signature, summary]) {
  const card = Object.assign(document.createElement("div"), { id: "rp-card", className: "rp-card", role: "tooltip" });
  /** @type {(tag: string, className: string, textContent: string) => void} */
  const add = (tag, className, textContent) => {
    if (!textContent) return;
    const part = card.appendChild(Object.assign(document.createElement(tag), { textContent }));
    if (className) part.className = className;
  };
  add("b", kind && `rp-kind-${kind}`, title);
  add("div", "rp-code rp-signature", signature);
  add("p", "", summary);
  return card;
}

/** @param {HTMLAnchorElement} link */
async function show(link) {
  const id = decodeURIComponent(link.hash.slice(1));
  const address = link.href.replace(/[?#].*/, "");
  const cards = await cardsOf(
    address
      .slice(root.length)
      .replace(/(^|\/)$/, "$1index")
      .replace(/(\.html)?$/, ".html"),
  );
  // A parameter has its function's card, and a page its first.
  const find = (/** @type {string} */ wanted) => cards.find((card) => card[0] === wanted);
  const found = id ? (find(id) ?? find(id.replace(/[([].*|\.[^.([]*$/, ""))) : cards[0];
  if (active?.link !== link || !found) return;
  const card = cardElement(found);
  active.card = document.querySelector("main")?.appendChild(card);
  link.setAttribute("aria-describedby", card.id);
  const spot = link.getBoundingClientRect();
  const fitsBelow = spot.bottom + card.offsetHeight + 16 < innerHeight || spot.top < card.offsetHeight + 16;
  card.style.top = `${fitsBelow ? spot.bottom + 6 : spot.top - card.offsetHeight - 6}px`;
  card.style.left = `${Math.max(12, Math.min(spot.left, innerWidth - card.offsetWidth - 24))}px`;
}

function hide() {
  if (!active) return;
  clearTimeout(active.timer);
  active.card?.remove();
  active.link.removeAttribute("aria-describedby");
  if (active.title) active.link.title = active.title;
  active = undefined;
}

/** @param {Event} event */
function point({ target }) {
  if (!(target instanceof Element)) return;
  const link = /** @type {HTMLAnchorElement | null} */ (target.closest("a.rp-ref:not(.rp-external)"));
  clearTimeout(leaving);
  if (target.closest(".rp-card") || (link && link === active?.link)) return;
  if (!link) {
    // The pointer needs a moment to get from the link to its card.
    leaving = setTimeout(hide, 150);
    return;
  }
  hide();
  active = { link, title: link.title, timer: setTimeout(() => show(link), 200) };
  // The browser's own tooltip would cover the card.
  link.removeAttribute("title");
}

document.addEventListener("pointerover", (event) => event.pointerType !== "touch" && point(event));
document.addEventListener("focusin", point);
document.addEventListener("keydown", ({ key }) => key === "Escape" && hide());
addEventListener("scroll", () => active?.card && hide(), { passive: true });
addEventListener("hashchange", hide);
document.addEventListener("rp-changed", () => loaded.clear());
