import { basename } from "node:path";
import type { PyObject } from "@repydoc/model";

function ofName({ kind, name, file }: PyObject, isMethod: boolean): string[] {
  const checked = kind === "module" ? basename(file).replace(/\.\w+$/, "") : name;
  const isVariable = kind === "attribute" || kind === "type alias";
  if (/^_[^_]/.test(checked)) return ["private"];
  if (/^__[^_](.*[^_])?__$/.test(checked)) return kind === "module" || isMethod || isVariable ? ["special"] : [];
  return isVariable && checked.startsWith("__") ? ["class-private"] : [];
}

/** What a class's fields are called, by the class's label. */
const models = { dataclass: ["dataclass", "dataclass-field"], "pydantic-model": ["pydantic-model", "pydantic-field"] };

const modelOf = (object: PyObject | undefined) =>
  Object.entries(models).find(([label]) => object?.kind === "class" && object.labels.includes(label))?.[1];

/** The words that pytkdocs has for an object. */
export function propertiesOf(object: PyObject, owner: PyObject | undefined): string[] {
  const has = (label: string) => object.labels.includes(label);
  const words = ofName(object, object.kind === "function" && owner?.kind === "class");
  if (object.kind === "function") words.push(...["async", "classmethod", "staticmethod"].filter(has));
  if (has("property"))
    words.push("property", ...(has("cached") ? ["cached", "writable"] : has("writable") ? ["writable"] : ["readonly"]));
  const word = has("field") ? modelOf(owner)?.[1] : modelOf(object)?.[0];
  if (word) words.push(word);
  if (word === "pydantic-field" && object.kind === "attribute" && !object.value) words.push("required");
  return words;
}
