// A button on each block of code. It copies what can be run: no prompts, and no output.

/** @param {HTMLElement} block */
function runnable(block) {
  const copy = /** @type {HTMLElement} */ (block.cloneNode(true));
  for (const node of copy.querySelectorAll(".rp-prompt, .rp-output")) node.remove();
  const code = copy.textContent ?? "";
  const isShell = block.querySelector(".language-console, .language-shell, .language-sh, .language-bash");
  const commands = isShell ? code.match(/(?<=^\$ )(?:.*\\\n)*.*/gm) : null;
  return (commands?.join("\n") ?? code).trimEnd();
}

/** @param {string} text */
async function putOnClipboard(text) {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  // A site that is served over plain HTTP has only the old way.
  const field = document.body.appendChild(Object.assign(document.createElement("textarea"), { value: text }));
  field.style.position = "fixed";
  field.select();
  const isCopied = document.execCommand("copy");
  field.remove();
  if (!isCopied) throw new Error("The browser refused");
}

function addButtons() {
  for (const block of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".rp-code > pre"))) {
    if (block.nextElementSibling?.matches(".rp-copy")) continue;
    const button = Object.assign(document.createElement("button"), { className: "rp-copy", textContent: "Copy" });
    button.addEventListener("click", async () => {
      button.textContent = await putOnClipboard(runnable(block)).then(
        () => "Copied",
        () => "Cannot copy",
      );
      setTimeout(() => button.replaceChildren("Copy"), 1500);
    });
    block.after(button);
  }
}

addButtons();
document.addEventListener("rp-changed", addButtons);
