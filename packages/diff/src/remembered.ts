import type { PyObject } from "@repydoc/model";

/** Keeps answers about objects. An object belongs to one version, whose files do not change during a comparison. */
export function remembered<Answer>(): (object: PyObject, question: string, work: () => Answer) => Answer {
  const tables = new WeakMap<PyObject, Map<string, Answer>>();
  return (object, question, work) => {
    const answers = tables.get(object) ?? new Map<string, Answer>();
    tables.set(object, answers);
    if (!answers.has(question)) answers.set(question, work());
    return answers.get(question) as Answer;
  };
}
