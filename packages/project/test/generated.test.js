// The manual's table of options and the JSON Schema come from the declarations. `npx vitest run -u generated` rewrites them.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import {
  accepts,
  declarations,
  jsonSchemaOf,
  meaningless,
  needless,
  optionGroups,
  optionTopics,
  synonyms,
} from "@repydoc/render";
import { expect, test } from "vitest";
import { fromJSONSchema } from "zod";
import { layoutShapes } from "../src/api/layout.ts";
import { configShape } from "../src/index.ts";

const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
const row = (...cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
const code = (value) => `\`${typeof value === "string" && value ? value : JSON.stringify(value)}\``;

function optionRow([name, { schema, description, default: value, mkdocstrings }]) {
  const values = typeof value === "boolean" && schema.type === "boolean" ? "" : ` Takes ${accepts(schema)}.`;
  return row(
    code(name),
    code(value) + (mkdocstrings === undefined ? "" : ` (${code(mkdocstrings)})`),
    description + values,
  );
}

test("the manual lists every option", async () => {
  const path = inRepository("docs/options.md");
  const marker = "<!-- The rest of this page is generated from the declarations. -->\n";
  const topics = Object.entries(optionTopics).map(([topic, options]) =>
    [
      `## ${topic}\n`,
      row("Option", "Default", "Effect"),
      row("---", "---", "---"),
      ...Object.entries(options).map(optionRow),
    ].join("\n"),
  );
  const others = [
    "## Other tools' options\n",
    row("Option", "Here"),
    row("---", "---"),
    ...Array.from(synonyms, ([name, ours]) => row(code(name), `The same as ${code(ours)}.`)),
    ...Array.from(meaningless, ([name, reason]) => row(code(name), `A note: ${reason}.`)),
    ...Array.from(needless, ([name, reason]) => row(code(name), `Not needed: ${reason}.`)),
    ...optionGroups.map((name) => row(code(name), "The options below it are read as if they stood in its place.")),
  ].join("\n");
  const [introduction] = readFileSync(path, "utf8").split(marker);
  await expect(`${introduction}${marker}\n${[...topics, others].join("\n\n")}\n`).toMatchFileSnapshot(path);
});

const definition = (name) => ({ $ref: `#/$defs/${name}` });
/** A list of names and of these parts of a layout. */
const listOf = (...names) => ({ type: "array", items: { anyOf: [{ type: "string" }, ...names.map(definition)] } });

test("the JSON Schema has every config key and option", async () => {
  const withCamelCase = (entries, at) =>
    Object.fromEntries(
      entries.flatMap(([name, json]) => [
        [camelCase(name), { $ref: `${at}/properties/${name}` }],
        [name, json],
      ]),
    );
  const orOne = (json) => {
    const list = [json, ...(json.anyOf ?? [])].find((it) => it.type === "array");
    return list ? { anyOf: [json, list.items] } : json;
  };
  const options = Object.entries(declarations).map(([name, { schema, description, default: value }]) => [
    name,
    { description, default: value, ...orOne(jsonSchemaOf(schema)) },
  ]);
  const others = Array.from(synonyms, ([name, ours]) => [name, { $ref: `#/$defs/options/properties/${ours}` }]);
  const keys = Object.entries(configShape).map(([name, schema]) => [
    name,
    name === "options" ? definition("options") : orOne(name === "api" ? listOf("layout") : jsonSchemaOf(schema)),
  ]);
  const part = (name, required, own = {}) => ({
    type: "object",
    properties: {
      ...Object.fromEntries(Object.entries(layoutShapes[name]).map(([key, shape]) => [key, jsonSchemaOf(shape)])),
      ...(name !== "text" && { package: { type: ["string", "null"] }, options: definition("options") }),
      ...own,
    },
    required,
    additionalProperties: false,
  });
  const optionProperties = withCamelCase([...options, ...others], "#/$defs/options");
  // An object's options may stand beside its name.
  const bareOptions = Object.keys(optionProperties).map((name) => [
    name,
    { $ref: `#/$defs/options/properties/${name}` },
  ]);
  const schema = {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    title: "repydoc config",
    type: "object",
    properties: { $schema: { type: "string" }, ...withCamelCase(keys, "#") },
    additionalProperties: false,
    $defs: {
      options: {
        type: "object",
        properties: optionProperties,
        additionalProperties: false,
      },
      layout: part("layout", ["sections"], { sections: orOne({ type: "array", items: definition("section") }) }),
      section: part("section", [], { contents: orOne(listOf("object", "text", "page")) }),
      page: part("page", ["kind", "path", "contents"], { contents: orOne(listOf("object", "text")) }),
      text: part("text", ["kind"]),
      object: part("object", ["name"], Object.fromEntries(bareOptions)),
    },
  };
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot(inRepository("schema.json"));
});

test("the JSON Schema tells a right layout from a wrong one", () => {
  const { properties, $defs } = JSON.parse(readFileSync(inRepository("schema.json"), "utf8"), (_, value) =>
    // This validator follows a reference only to a whole definition.
    value?.$ref?.includes("/properties/") ? {} : value,
  );
  const schema = fromJSONSchema({ ...properties.api, $defs });
  const fits = (entry) => schema.safeParse({ package: "shop", sections: [{ title: "A", contents: [entry] }] }).success;
  const page = {
    kind: "page",
    path: "a",
    summary: { name: "A" },
    contents: ["Cart", { kind: "text", contents: "Hi" }],
  };
  const right = ["Cart", { name: "Cart", children: "separate", package: null }, page];
  const wrong = [
    3,
    { members: [] },
    { name: "Cart", membrs: [] },
    { ...page, contents: [page] },
    { ...page, flaten: true },
  ];
  expect([right.map(fits), wrong.map(fits)]).toEqual([right.map(() => true), wrong.map(() => false)]);
});
