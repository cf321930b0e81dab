// Draws `mermaid` fences. Only a page that has one loads the library. A diagram with a mistake stays code, below the cause.

let drawn = 0;

/** @param {any} mermaid @param {HTMLElement} block */
async function draw(mermaid, block) {
  const figure = block.previousElementSibling?.matches(".rp-mermaid")
    ? block.previousElementSibling
    : Object.assign(document.createElement("div"), { className: "rp-mermaid", tabIndex: 0 });
  try {
    const { svg } = await mermaid.render(`rp-mermaid-${++drawn}`, block.querySelector("code")?.textContent);
    figure.innerHTML = svg;
    block.hidden = true;
  } catch (error) {
    figure.textContent = `Cannot draw this diagram: ${error instanceof Error ? error.message : error}`;
  }
  block.before(figure);
}

const darkScheme = matchMedia("(prefers-color-scheme: dark)");

async function drawDiagrams() {
  const { mermaid } = /** @type {any} */ (window);
  const blocks = /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".rp-code:has(.language-mermaid)"));
  if (!mermaid || blocks.length === 0) return;
  const { theme } = document.documentElement.dataset;
  const isDark = theme ? theme === "dark" : darkScheme.matches;
  mermaid.initialize({ startOnLoad: false, suppressErrorRendering: true, theme: isDark ? "dark" : "default" });
  for (const block of blocks) await draw(mermaid, block);
}

addEventListener("load", drawDiagrams);
darkScheme.addEventListener("change", drawDiagrams);
new MutationObserver(drawDiagrams).observe(document.documentElement, { attributeFilter: ["data-theme"] });
