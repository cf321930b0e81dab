import type { Extension } from "../types.ts";

/** A line such as `:meta private:`, with the remark that may follow on it. */
const metaField = /^:meta (private|public|hide-value):.*$/gm;

/** Sphinx's `:meta private:`, `:meta public:` and `:meta hide-value:`, in a docstring of any style. */
export function metaFields(): Extension {
  return {
    onObject(object) {
      const { docstring } = object;
      if (!docstring?.text.includes(":meta ")) return;
      const text = docstring.text.replace(metaField, (_, word: string) => {
        if (word === "private" || word === "public") object.visibility = word;
        else if (object.kind === "attribute") object.value = undefined;
        return "";
      });
      object.docstring = { ...docstring, text: text.trimEnd() };
    },
  };
}
