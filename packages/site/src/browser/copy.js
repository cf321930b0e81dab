// A button on each block of code. It copies what can be run: no prompts, and no output.

/** `$ `, `% `, `(venv) ada@host:~/shop$ `, `PS C:\> `, and Python's `>>> ` and `In [1]: `. */
const prompt =
  /^ *(?:(?:\([\w.-]+\) ?)?(?:\[?[\w.-]+@[\w.-]+[^$#%\n]{0,80}[$#%]|[$%❯]|PS ?[^>\n]{0,80}>|[A-Z]:\\[^>\n]{0,80}>)|>>>|In \[\d+\]:)(?: |$)/;
const nextPrompt = /^(?:> |\.\.\.(?: |$)| +\.\.\.:(?: |$))/;
const sessionLanguage =
  /^(|console|shell(-?session)?|(ba|z|fi|)sh(-session)?|term(inal)?|powershell|pwsh|ps1|bat|cmd|doscon|ipython3?|te?xt|plain(text)?|none)$/i;

/** The commands of a session in a terminal, and the plain code above them. @param {string} text */
function commandsIn(text) {
  const lines = text.split("\n");
  const first = lines.findIndex((line) => prompt.test(line));
  if (first < 0) return text;
  const kept = lines.slice(0, first);
  /** The word that ends a here-document. @type {string | undefined} */
  let closing;
  let [isPython, isCommand] = [false, false];
  for (const line of lines.slice(first)) {
    const isOpen = isCommand && (closing !== undefined || /(\\|\s[`^|]|&&)$/.test(kept.at(-1) ?? ""));
    const start = isOpen ? undefined : prompt.exec(line)?.[0];
    if (start) isPython = /^ *(>>>|In )/.test(start);
    /** @type {string | undefined} */
    const more = isOpen || (isCommand && isPython) ? nextPrompt.exec(line)?.[0] : undefined;
    isCommand = isOpen || Boolean(start ?? more);
    if (!isCommand) continue;
    const code = line.slice((start ?? more)?.length);
    kept.push(code);
    if (closing === undefined) closing = isPython ? undefined : /(?<!<)<<-? ?['"]?([A-Za-z_]\w*)/.exec(code)?.[1];
    else if (code.trim() === closing) closing = undefined;
  }
  return kept.join("\n");
}

/** A comment with nothing but the markers of annotations, `# ❶` or `<!-- ❷ -->`; or one marker among words. */
const markers = /(?:#|\/\/|--|;|%|\/\*|<!--)(?: ?[❶-❿⓫-⓴])+(?: ?(?:\*\/|-->))? *$| ?[❶-❿⓫-⓴]/g;

/** @param {string} code */
const withoutMarkers = (code) =>
  code.replace(/.+/g, (line) => (line.search(markers) < 0 ? line : line.replace(markers, "").trimEnd()));

/** @param {HTMLElement} block */
function runnable(block) {
  const copy = /** @type {HTMLElement} */ (block.cloneNode(true));
  const isMarked = copy.querySelector(".rp-prompt");
  for (const node of copy.querySelectorAll(".rp-prompt, .rp-output")) node.remove();
  const isAnnotated = (block.closest(".rp-fence") ?? block.parentElement)?.nextElementSibling?.matches(
    ".rp-annotations",
  );
  const code = isAnnotated ? withoutMarkers(copy.textContent ?? "") : (copy.textContent ?? "");
  const language = /\blanguage-(\S+)/.exec(block.querySelector("code")?.className ?? "")?.[1] ?? "";
  // Python's own code may hold a session in a string.
  const isSession = block.closest(".rp-example, .rp-source")
    ? /^In \[\d+\]: /.test(code)
    : sessionLanguage.test(language);
  return (isSession && !isMarked ? commandsIn(code) : code).trimEnd();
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
