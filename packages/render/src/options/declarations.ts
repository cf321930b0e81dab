import * as z from "zod/mini";
import { defaultTitles, type TitleKey } from "./titles.ts";

export interface Declaration<T = unknown> {
  schema: z.ZodMiniType<T>;
  default: T;
  description: string;
  /** The default under `preset: "mkdocstrings"`, where it differs. */
  mkdocstrings?: T;
}

function option<T>(schema: z.ZodMiniType<T>, value: NoInfer<T>, description: string, mkdocstrings?: NoInfer<T>) {
  return { schema, default: value, description, mkdocstrings } as Declaration<T>;
}

const flag = (value: boolean, description: string, mkdocstrings?: boolean) =>
  option(z.boolean(), value, description, mkdocstrings);
const section = (title: string) => flag(true, `Show the docstring's ${title}.`);
const names = z.array(z.string());
const mapping = z.record(z.string(), z.unknown());
const order = z.enum(["source", "alphabetical", "__all__"]);
const style = z.nullable(z.enum(["auto", "google", "numpy", "sphinx"]));
const summaries = z.partial(
  z.strictObject({
    attributes: z.boolean(),
    type_aliases: z.boolean(),
    classes: z.boolean(),
    functions: z.boolean(),
    modules: z.boolean(),
  }),
);
const summaryRow = z.strictObject({ path: z.string(), name: z.optional(z.string()), text: z.optional(z.string()) });

const headings = {
  heading_level: option(z.int().check(z.gte(1), z.lte(6)), 2, "The level of the first heading."),
  heading: option(z.string(), "", "Text for the root object's heading, in place of its name."),
  toc_label: option(z.string(), "", "Text for the root object in the built-in site's table of contents."),
  show_root_heading: flag(true, "Give the directive's own object a heading and a signature.", false),
  show_root_toc_entry: flag(
    true,
    "With no root heading, still give the object an anchor and an entry in the contents.",
  ),
  show_root_full_path: flag(true, "Use the whole dotted path in the root heading."),
  show_root_members_full_path: flag(false, "Use the whole dotted path in the headings of the root's members."),
  show_object_full_path: flag(false, "Use the whole dotted path in all other headings."),
  show_category_heading: flag(false, "Put a heading above each group of members."),
  show_symbol_type_heading: flag(true, "Put a badge with the object's kind in its heading.", false),
  show_symbol_type_toc: flag(true, "Put that badge in the built-in site's table of contents.", false),
  parameter_headings: flag(false, "Make each documented parameter a heading."),
  type_parameter_headings: flag(false, "Make each documented type parameter a heading."),
};

const members = {
  members: option(
    z.union([names, z.boolean(), z.null()]),
    null,
    "The root's members to show, in order. `true` is all, `false` none of its own, and `null` leaves it to the filters.",
  ),
  filters: option(
    z.union([z.literal("public"), names, z.null()]),
    "public",
    "Regular expressions that keep names or, after `!`, drop them; the last match wins. `public` goes by `__all__` and underscores.",
    ["!^_[^_]"],
  ),
  include: option(names, [], "Regular expressions: only those of the root's members that match one are shown."),
  exclude: option(names, [], "Names of the root's members to leave out."),
  include_private: flag(false, "With `filters: public`, keep names that start with an underscore too."),
  include_imports: flag(false, "Show a module's imports although it does not export them."),
  include_attributes: flag(true, "Show attributes and type aliases."),
  include_classes: flag(true, "Show classes."),
  include_functions: flag(true, "Show functions and methods."),
  inherited_members: option(
    z.union([z.boolean(), z.enum(["hidden-bases", "own-package"]), names]),
    "hidden-bases",
    "Show inherited members: all, none, those named, those of the bases that have no page of their own, or those of the bases in the class's own package.",
    false,
  ),
  preload_modules: option(
    z.nullable(names),
    null,
    "The other packages whose members `inherited_members: true` shows. `null` is all on the search paths.",
    [],
  ),
  second_names: flag(true, "After `colorize = colourise`, show `colorize` as the function that it stands for.", false),
  show_submodules: flag(false, "Show a package's modules, at any depth."),
  show_if_no_docstring: option(
    z.union([z.boolean(), z.enum(["exported", "public"])]),
    "exported",
    "Show members that have no documentation. `exported` shows the names in `__all__`, and those whose documentation could not be read. `public` adds all other public names that have a signature.",
    false,
  ),
  members_order: option(
    z.union([order, z.array(order)]),
    "source",
    "The order of members. Of a list, the first that applies is used.",
    "alphabetical",
  ),
  group_by_category: flag(true, "Group members: attributes, type aliases, classes, functions, modules."),
  member_groups: option(
    z.record(z.string(), z.union([names, z.string()])),
    {},
    "Members under titles of your own: `{ Reading: [get, read_*] }`. A name with a dot is a whole path.",
  ),
  children: option(
    z.enum(["embedded", "flat", "linked", "separate"]),
    "embedded",
    "The root's members stand below it, beside it (`flat`), or only as links. In `api`, `separate` gives each a page.",
  ),
  linked_members: option(names, [], "Members of the root to list as links, because another page shows them."),
  member_options: option(mapping, {}, "Options that hold for the root's members in place of these."),
  summary: option(
    z.union([z.boolean(), summaries]),
    false,
    "List members with their first paragraphs: all, or by kind.",
  ),
  overview: flag(
    false,
    "Give a module or a class tables of its members. A class also names its subclasses, and what it inherits from each base.",
  ),
  summary_of: option(
    z.array(z.union([z.string(), summaryRow])),
    [],
    "Show, in place of the root, one table of these objects with their first paragraphs. A row is a dotted path, or a `path` with its own `name` and `text`.",
  ),
  readme: flag(false, "Show, in place of the root, its project's name, version, links and README."),
  skip_local_inventory: flag(false, "Keep these objects out of the site's link targets and its `objects.inv`."),
};

const docstrings = {
  docstring_style: option(style, "auto", "How sections are written. `null` reads none.", "google"),
  docstring_style_by_path: option(
    z.record(z.string(), style),
    {},
    "Styles by dotted path, for the object and all within it. `*` matches anything; the longest pattern wins.",
  ),
  docstring_options: option(z.nullable(mapping), null, "Options for the docstring parser."),
  docstring_section_style: option(
    z.enum(["list", "table", "spacy"]),
    "list",
    "How a section's items are laid out.",
    "table",
  ),
  merge_init_into_class: flag(true, "Show the signature and docstring of `__init__` as its class's.", false),
  inherit_docstrings: flag(true, "Give a member with no docstring the one that it overrides.", false),
  inherit_parameters: flag(
    false,
    "Where a method passes `**kwargs` on to the one that it overrides, show that one's parameters in their place.",
  ),
  relative_crossrefs: flag(
    true,
    "In docstrings, `[x][.add]` is relative to the object, `[x][..add]` to its parent.",
    false,
  ),
  scoped_crossrefs: flag(true, "In docstrings, look a reference up as Python would look up the name.", false),
  code_crossrefs: flag(
    false,
    "In docstrings, link a name in backticks if it is beyond doubt that of a documented object.",
  ),
  example_crossrefs: flag(true, "Link the names in Python examples.", false),
  show_docstring_description: section("prose, notes and admonitions"),
  show_docstring_parameters: section("parameters"),
  show_docstring_other_parameters: section("other parameters"),
  show_docstring_type_parameters: section("type parameters"),
  show_docstring_returns: section("returned values"),
  show_docstring_yields: section("yielded values"),
  show_docstring_receives: section("received values"),
  show_docstring_raises: section("exceptions"),
  show_docstring_warns: section("warnings"),
  show_docstring_examples: section("examples"),
  show_docstring_attributes: section("list of attributes"),
  show_docstring_functions: section("list of functions or methods"),
  show_docstring_classes: section("list of classes"),
  show_docstring_type_aliases: section("list of type aliases"),
  show_docstring_modules: section("list of modules"),
  titles: option(
    z.partialRecord(z.enum(Object.keys(defaultTitles) as TitleKey[]), z.string()),
    {},
    "Other words for section titles and labels, by key: `{ returns: Rückgabe }`.",
  ),
};

const signatures = {
  show_signature: flag(true, "Show parameters in signatures."),
  separate_signature: flag(true, "Put the signature in a block below the heading, not in it.", false),
  signature_name: option(
    z.enum(["short", "relative", "full"]),
    "short",
    "The name in a signature: alone, with its path below the top package, or with its whole path.",
  ),
  show_signature_annotations: flag(true, "Show types in signatures.", false),
  show_signature_type_parameters: flag(true, "Show type parameters in signatures.", false),
  signature_crossrefs: flag(true, "Link the names in signatures.", false),
  annotations_path: option(
    z.enum(["brief", "source", "full"]),
    "brief",
    "A type's name: its last part, as the source has it, or its whole path.",
  ),
  modernize_annotations: flag(false, "Write `Optional[List[X]]` as `list[X] | None`."),
  unwrap_annotated: flag(false, "Write `Annotated[X, …]` as `X`."),
  show_attribute_values: flag(true, "Show the values of attributes."),
  show_private_aliases: flag(
    false,
    "List, at the end, the type aliases that the signatures use and no public module offers.",
  ),
  max_value_length: option(
    z.int().check(z.gte(1), z.lte(20_000)),
    1000,
    "A value with more characters is shown as `...`.",
    20_000,
  ),
  show_overloads: flag(true, "Show a function's overloads."),
  overloads_only: flag(false, "Where there are overloads, leave out the implementation's signature."),
  line_length: option(z.int().check(z.gte(1)), 72, "The width at which a signature wraps.", 60),
};

const extras = {
  show_labels: flag(true, "Show labels such as `async`, `property` and `classmethod`."),
  show_bases: flag(true, "Show a class's bases."),
  show_inheritance_diagram: flag(false, "Draw a class's ancestors."),
  inheritance_diagram_direction: option(
    z.enum(["TB", "TD", "BT", "LR", "RL"]),
    "TD",
    "Which way the diagram runs, from the bases.",
  ),
  show_source: flag(false, "Show the source, folded.", true),
  show_whole_source: flag(
    true,
    "With `show_source`: show that of attributes too, and of a whole class although its `__init__` is merged into it.",
    false,
  ),
  show_source_link: flag(true, "Link to the definition in the repository, where that is known.", false),
  backlinks: option(
    z.union([z.literal(false), z.enum(["flat", "tree"])]),
    false,
    "List what refers to the object: in one list, or by page.",
  ),
  extra: option(mapping, {}, "Values for your own handlers to read."),
};

/** Every option, by topic. The types, the JSON Schema and the manual's table all come from this. */
export const optionTopics = {
  Headings: headings,
  Members: members,
  Docstrings: docstrings,
  Signatures: signatures,
  Extras: extras,
};

export const declarations = { ...headings, ...members, ...docstrings, ...signatures, ...extras };

export type Options = { [Name in keyof typeof declarations]: (typeof declarations)[Name]["default"] };

/** quartodoc's names for options that mean the same here. */
export const synonyms = new Map<string, keyof Options>([
  ["include_empty", "show_if_no_docstring"],
  ["include_inherited", "inherited_members"],
  ["member_order", "members_order"],
]);

const configOnly = (key: string) => `it runs code, so it is set by \`${key}\` at the top of the config`;

/** The peers' options that do nothing here, and why. */
export const meaningless = new Map([
  ["allow_inspection", configOnly("inspect")],
  ["force_inspection", configOnly("inspect")],
  ["dynamic", configOnly("inspect")],
  ["extensions", configOnly("extensions")],
]);

/** The peers' options that ask for what always holds here. */
export const needless = new Map([
  ["find_stubs_package", "stub packages are always found"],
  ["new_path_syntax", "`pkg:member` is always read"],
]);

/** Under these keys, older versions of mkdocstrings took their options. */
export const optionGroups = ["selection", "rendering"];
