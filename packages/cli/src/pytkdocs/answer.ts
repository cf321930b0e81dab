import type { Collector } from "@repydoc/collector";
import { explain, type PyObject } from "@repydoc/model";
import { type Placed, wireObject } from "./objects.ts";
import { nameFilter, type ObjectRequest, RequestError, readRequest } from "./request.ts";
import { createSpelling } from "./spelling.ts";

function find(collector: Collector, identifier: string): PyObject {
  const resolution = collector.resolve(identifier);
  if (resolution.found) return resolution.object;
  throw new RequestError(explain(resolution));
}

/** The object that a request names. Its path goes through the module that defines its outermost class or function. */
function place(collector: Collector, { path, new_path_syntax }: ObjectRequest): Placed {
  const isModule = !path.includes(":") && (new_path_syntax || collector.resolve(`${path}:`).found);
  const object = find(collector, isModule ? `${path}:` : path);
  if (object.kind === "module") return { object, path: object.path, module: object, within: [] };
  const above = path.replace(/[.:][^.:]*$/, (last) => (last[0] === ":" ? ":" : ""));
  const holder = find(collector, above);
  const owner = holder.kind === "class" ? holder : collector.parent(object);
  const module = find(collector, `${(owner ?? object).module}:`);
  return { object, path: `${owner?.path}.${object.name}`, owner, module, within: [] };
}

/** The answer to one request. Throws a `RequestError` if there is none. */
export function answer(collector: Collector, text: string): object {
  const loadingErrors = new Set<string>();
  const parsingErrors: Record<string, string[]> = {};
  const spelling = createSpelling(collector);
  const objects = readRequest(text).map((request) => {
    const passes = nameFilter(request.filters ?? []);
    const answering = { collector, spelling, request, passes, loadingErrors, parsingErrors };
    return wireObject(place(collector, request), answering, request.members);
  });
  return { loading_errors: [...loadingErrors], parsing_errors: parsingErrors, objects };
}
