import type { PyAttribute, PyObject } from "@repydoc/model";

/** `log = logging.getLogger(…)`, `T = TypeVar(…)`: names that a module makes for its own use. */
const plumbing = /^(?:[\w.]+\.)?(?:get_?[lL]ogger|TypeVar|TypeVarTuple|ParamSpec)\(/;

/** What `__init__` assigns is mostly its own parameter, which means nothing outside it. */
export function hasTellingValue({ value, labels }: PyAttribute): boolean {
  const isLocal =
    labels.includes("instance-attribute") && !labels.includes("class-attribute") && !labels.includes("field");
  return value !== undefined && (!isLocal || /^(["'\d-]|(None|True|False)$)/.test(value.text));
}

/** Whether an object would tell a reader more than its name, even with no docstring. */
export function hasSignature(object: PyObject): boolean {
  if (object.kind !== "attribute") return object.kind !== "module";
  if (plumbing.test(object.value?.text ?? "")) return false;
  if (object.annotation || object.labels.includes("property")) return true;
  // What `__init__` starts an attribute with says little of what it holds later.
  const isStart = object.labels.includes("instance-attribute") && !object.labels.includes("class-attribute");
  return !isStart && object.value !== undefined;
}

/** What a pydantic field's `Field(…)` asks of its values, by keyword: `{ ge: "1" }`. */
export function constraintsOf({ extra }: PyObject): [string, string][] {
  const { constraints = {} } = (extra?.pydantic ?? {}) as { constraints?: Record<string, string> };
  return Object.entries(constraints);
}
