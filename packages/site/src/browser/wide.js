// A table or a listing in a page's own HTML scrolls if it is too wide, and must then be reachable from the keyboard.

function markScrolling() {
  const boxes = /** @type {NodeListOf<HTMLElement>} */ (
    document.querySelectorAll("main :is(table:not(.rp-scroll > *), pre):not([tabindex])")
  );
  for (const box of [...boxes].filter((it) => it.scrollWidth > it.clientWidth)) box.tabIndex = 0;
}

requestAnimationFrame(markScrolling);
addEventListener("resize", markScrolling);
document.addEventListener("rp-changed", markScrolling);
