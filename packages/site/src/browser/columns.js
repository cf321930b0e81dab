// Keeps the current page in view in the sidebar, and the current heading in the table of contents.

/** @param {HTMLElement | null} column */
function reveal(column) {
  const link = /** @type {HTMLElement | null | undefined} */ (column?.querySelector("[aria-current]"));
  if (!column || !link) return;
  const top = link.offsetTop - column.scrollTop;
  if (top < 40 || top > column.clientHeight - 60) column.scrollTop = link.offsetTop - column.clientHeight / 2;
}

const pages = document.getElementById("rp-pages");
const contents = document.getElementById("rp-contents");
const links = Array.from(contents?.querySelectorAll("a") ?? []);

/** @param {HTMLAnchorElement | undefined} link */
const topOf = (link) =>
  document.getElementById(decodeURIComponent(link?.hash.slice(1) ?? ""))?.getBoundingClientRect().top ?? 0;

function followScroll() {
  // A page may have thousands of headings, so the last one above the reader's line is found by halving.
  let [low, high] = [0, links.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (topOf(links[middle]) < 140) low = middle;
    else high = middle;
  }
  if (links[low]?.hasAttribute("aria-current")) return;
  contents?.querySelector("[aria-current]")?.removeAttribute("aria-current");
  links[low]?.setAttribute("aria-current", "location");
  reveal(contents);
}

addEventListener("scroll", followScroll, { passive: true });
for (const column of [pages, contents]) {
  column?.addEventListener("toggle", () => reveal(column));
  column?.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLAnchorElement && column.matches(":popover-open")) column.hidePopover();
  });
}
requestAnimationFrame(() => {
  reveal(pages);
  followScroll();
});
