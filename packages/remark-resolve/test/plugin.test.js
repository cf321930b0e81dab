import { createRegistry, labelTarget } from "@repydoc/autorefs";
import { remarkAutorefs } from "@repydoc/remark-autorefs";
import remarkParse from "remark-parse";
import remarkStringify from "remark-stringify";
import { unified } from "unified";
import { describe, expect, test } from "vitest";
import { remarkResolve } from "../src/index.ts";

const pipeline = (options) =>
  unified().use(remarkParse).use(remarkAutorefs).use(remarkResolve, options).use(remarkStringify);
const process = (value, options) => pipeline(options).processSync({ value, path: "/start.md" });
const written = (value, options) => String(process(value, options)).trimEnd();

describe("on a lone page", () => {
  test("references become Markdown's own links, and none of our syntax is left", () => {
    expect(written("# Brew\n\n## Pour {#serve}\n\n[](){#cup} [Brew][], [](`serve`), [*this*][cup]")).toBe(
      '# Brew\n\n## <a id="serve"></a>Pour\n\n<a id="cup"></a> [Brew](#brew), [Pour](#serve), [*this*](#cup)',
    );
  });

  test("only the headings that are linked to get ids", () => {
    const processor = pipeline();
    const [first, second] = processor.runSync(processor.parse("# One\n\n# Two\n\n[Two][]")).children;
    expect([first.data, second.data]).toEqual([undefined, { hProperties: { id: "two" } }]);
  });

  test("a miss is a warning at its place, and its text stays", () => {
    const file = process("# Brew\n\nSee [`berw`][].");
    expect(String(file)).toBe("# Brew\n\nSee `berw`.\n");
    expect(file.messages.map(String)).toEqual(["/start.md:3:5: Cannot find `berw`; did you mean `brew`?"]);
  });

  test("an autoref element in the page's HTML becomes a link", () => {
    expect(written("# Brew\n\n<autoref identifier=brew>*so*</autoref>")).toContain(
      '<a href="#brew" title="Brew" class="rp-ref">*so*</a>',
    );
  });
});

describe("inventories that are given as data", () => {
  const items = [
    { name: "clay.Pot", domain: "py", role: "class", priority: 1, uri: "api.html#clay.Pot" },
    { name: "first-firing", domain: "std", role: "label", priority: -1, uri: "kiln.html", title: "The kiln" },
  ];
  const options = { inventories: [{ project: "Clay", baseUrl: "https://clay.example/v2", items }] };

  test.each([
    ["[clay.Pot][]", "[clay.Pot](https://clay.example/v2/api.html#clay.Pot)"],
    ["[](:external+clay:ref:`first-firing`)", "[The kiln](https://clay.example/v2/kiln.html)"],
    ["[First firing][]", "[First firing](https://clay.example/v2/kiln.html)"],
  ])("need no loading: %s", (text, expected) => {
    expect(written(text, options)).toBe(expected);
  });

  test("come after the page's own targets", () => {
    expect(written("# First firing\n\n[x][first-firing]", options)).toContain("[x](#first-firing)");
  });
});

describe("with a registry", () => {
  function site(options) {
    const registry = createRegistry(options);
    const object = (name) => ({ name, id: name, domain: "py", role: "module" });
    const labels = ["hot-water", "coldwater", "tea--cake", "cafe-creme"].map((id) => labelTarget(id));
    registry.setPage({ path: "/start.md", url: "/guide/start.html", targets: [] });
    registry.setPage({ path: "/api.md", url: "/api.html", targets: [object("kettle"), ...labels] });
    return { registry };
  }

  test("a link leads to another page, from this one or from the root", () => {
    expect(written("[it][kettle]", site())).toBe("[it](../api.html#kettle)");
    expect(written("[it][kettle]", site({ links: "absolute" }))).toBe("[it](/api.html#kettle)");
  });

  test("every heading gets an id, or an anchor beside the host's id", () => {
    const headingIn = (options) => {
      const processor = pipeline(site(options));
      return processor.runSync(processor.parse("# Hot Tea")).children[0];
    };
    expect(headingIn().data).toEqual({ hProperties: { id: "hot-tea" } });
    const hosted = headingIn({ slugger: () => (heading) => heading.title.replace(" ", "_") });
    expect(hosted.data).toBeUndefined();
    expect(hosted.children).toMatchObject([{ type: "anchor", id: "hot-tea" }, { value: "Hot Tea" }]);
  });

  test.each([
    ["[Hot water!][]", "hot-water"],
    ["[*Hot* `water`][]", "hot-water"],
    ["[`Hot` water][]", "hot-water"],
    ["[Tea & cake][]", "tea--cake"],
    ["[Café / crème][]", "cafe-creme"],
  ])("the title %s finds an anchor by its slug", (text, id) => {
    expect(written(text, site())).toContain(`](../api.html#${id})`);
  });

  test.each(["[`Hot water`][]", "[it][Hot water]", "[cold.water][]", "[Kettle][]"])(
    "%s finds nothing: code, labels and paths are exact, and a slug names no object",
    (text) => {
      expect(process(text, site()).messages).toMatchObject([{ ruleId: "unresolved-reference" }]);
    },
  );
});
