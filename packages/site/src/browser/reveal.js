// What a link or a search leads to is brought into view, though it lies in a closed tab or box. Tabs of one label switch together.

/** A value that lasts from page to page, if the browser allows it. @type {(storage: () => Storage, key: string, value?: unknown) => any} */
function stored(storage, key, value) {
  try {
    return value === undefined
      ? JSON.parse(storage().getItem(key) ?? "null")
      : storage().setItem(key, JSON.stringify(value));
  } catch {
    return null;
  }
}

/** @param {Element} tab */
const labelOf = (tab) => tab.firstElementChild?.textContent?.trim() ?? "";

/** The labels that the reader has chosen, the latest first. @type {string[]} */
let labels = stored(() => localStorage, "rp-tabs") ?? [];

/** In each set of tabs, opens the first of these labels that it has. @param {string[]} wanted @param {Element | null} [except] */
function switchTabs(wanted, except) {
  for (const set of document.querySelectorAll(".rp-tabs")) {
    const tabs = [...set.querySelectorAll(":scope > details")];
    const [chosen] = wanted.flatMap((label) => tabs.find((tab) => labelOf(tab) === label) ?? []);
    if (set !== except) chosen?.setAttribute("open", "");
  }
}

document.addEventListener("click", (event) => {
  const title = event.target instanceof Element ? event.target.closest("a, .rp-tab-title") : null;
  const tab = title?.parentElement;
  if (!title?.matches(".rp-tab-title") || !tab) return;
  // A click on the open tab would leave none open.
  event.preventDefault();
  const { top } = title.getBoundingClientRect();
  tab.setAttribute("open", "");
  switchTabs([labelOf(tab)], tab.parentElement);
  scrollBy(0, title.getBoundingClientRect().top - top);
  labels = [...new Set([labelOf(tab), ...labels])].slice(0, 20);
  stored(() => localStorage, "rp-tabs", labels);
});

/** Opens what hides an element, and says whether anything did. @param {Element} element */
function unfold(element) {
  let wasHidden = false;
  for (let box = element.closest("details"); box; box = box.parentElement?.closest("details") ?? null) {
    wasHidden ||= !box.open;
    box.open = true;
  }
  return wasHidden;
}

const targetElement = () =>
  document.getElementById(decodeURIComponent(location.hash.slice(1).replace(/%(?![\da-f]{2})/gi, "%25")));

/** The paragraph below the target that has these words. @param {string} line */
function paragraphWith(line) {
  const packed = (/** @type {string | null} */ text) => (text ?? "").replace(/\s+/g, "");
  const [start, words] = [targetElement(), packed(line).slice(0, 60)];
  const blocks = [...document.querySelectorAll("main :is(p, li, dt, dd, td, th, pre, summary)")].filter(
    (block) =>
      (!start || start.compareDocumentPosition(block) & Node.DOCUMENT_POSITION_FOLLOWING) &&
      packed(block.textContent).includes(words),
  );
  return blocks.find((block, place) => !block.contains(blocks[place + 1] ?? null));
}

function reveal() {
  const target = targetElement();
  if (target && unfold(target)) target.scrollIntoView();
  const [url, line] = stored(() => sessionStorage, "rp-found") ?? [];
  if (url !== location.href) return;
  stored(() => sessionStorage, "rp-found", null);
  const found = paragraphWith(line);
  if (!found) return;
  unfold(found);
  if (found.getBoundingClientRect().top > innerHeight * 0.8) found.scrollIntoView({ block: "center" });
  const wash = getComputedStyle(found).getPropertyValue("--rp-accent-wash");
  found.animate([{ backgroundColor: wash }, { backgroundColor: wash, offset: 0.7 }, {}], 2500);
}

// Search says which paragraph it found, since an address names only the heading above it.
document.addEventListener("rp-found", (event) => {
  const { href, dataset } = /** @type {CustomEvent<HTMLAnchorElement>} */ (event).detail;
  stored(() => sessionStorage, "rp-found", [href, dataset.line]);
  if (href === location.href) setTimeout(reveal);
});
addEventListener("hashchange", reveal);
// The browser's own scroll to the target comes first.
addEventListener("load", () => requestAnimationFrame(reveal));
switchTabs(labels);
