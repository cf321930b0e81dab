import { firstPart, lastPart, type PyMember, type PyModule } from "@repydoc/model";
import type { World } from "./world.ts";

const neverApi = /^(?:tests|conftest|benchmarks|externals|extern|vendored|third_?party)$/;
const mayBeTest = /^test$|^test_|_test$/;

const isTestFunction = ({ kind, name }: PyMember) => kind === "function" && /^test(?:_|[A-Z]|$)/.test(name);

/** A mixin with tests is a tool for others' tests, and no test runner takes it up. */
const isTestClass = (member: PyMember) =>
  member.kind === "class" &&
  (member.bases.length > 0 || member.name.startsWith("Test")) &&
  member.members.some(isTestFunction);

const holdsTests = ({ members }: PyModule) => members.some((member) => isTestFunction(member) || isTestClass(member));

/** Other people's code knows nothing of the package that it was copied into. */
function importsFromHost({ members }: PyModule, home: string): boolean {
  const isHosts = (target: string) => firstPart(target) === firstPart(home) && !`${target}.`.startsWith(`${home}.`);
  return members.some((member) => member.kind === "alias" && isHosts(member.target));
}

/**
 * Whether a module holds tests, benchmarks or a copy of another project. Where the name leaves a doubt, the contents
 * decide: `django.test` and `aiohttp.test_utils` are API, and so is a shop's `vendor`.
 */
export function isNoApi(path: string, { finder, module }: World): boolean {
  const name = lastPart(path);
  if (neverApi.test(name)) return true;
  if (!mayBeTest.test(name) && name !== "vendor") return false;
  const children = finder.children(path);
  if (name === "vendor") {
    const modules = [path, ...children.map((child) => `${path}.${child}`)].flatMap((own) => module(own) ?? []);
    return children.length > 0 && !modules.some((own) => importsFromHost(own, path));
  }
  const own = module(path);
  return children.some((child) => mayBeTest.test(child)) || (own !== undefined && name !== "test" && holdsTests(own));
}
