import { addLabel } from "../reading/calls.ts";
import type { Extension } from "../types.ts";

const marker = /(?<=^|\s)@(?:repydoc|pytkdocs)-ignore(?=$|\s)/;

/** An object with `@repydoc-ignore` in its docstring is left out of its parent's members. */
export function ignoreMarker(): Extension {
  return {
    onObject(object) {
      const { docstring } = object;
      if (!docstring?.text.includes("-ignore") || !marker.test(docstring.text)) return;
      addLabel(object, "ignored");
      docstring.text = docstring.text.replace(marker, "").trimEnd();
    },
  };
}
