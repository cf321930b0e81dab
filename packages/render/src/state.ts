import type { Target } from "@repydoc/autorefs";
import type { Collector } from "@repydoc/collector";
import type { Block, Section } from "@repydoc/docstrings";
import type { Problem, PyObject, Signature } from "@repydoc/model";
import type { Code } from "mdast";
import type { Bindings } from "./code/example.ts";
import type { Member } from "./member.ts";
import type { Options } from "./options/declarations.ts";
import type { TitleKey } from "./options/titles.ts";
import type { Docs, Entry } from "./outline/entry.ts";

/** A place on the site that refers to an object. */
export interface Backlink {
  /** The page's path and title. */
  page: string;
  pageTitle: string;
  /** The object or heading that the reference stands under. */
  id?: string;
  title?: string;
  isObject: boolean;
  /** @default "used_by" */
  relation?: "used_by" | "referenced_by" | "returned_by" | "yielded_by" | "raised_by" | "subclassed_by";
  /** The sections of the site's `nav` that the page is in. */
  sections?: string[];
  /** The headings on the page that it stands below, the outermost first. */
  below?: { id?: string; title: string }[];
}

/** A file that a docstring's relative link leads to. */
export interface LinkedFile {
  path: string;
  isPage: boolean;
  /** Why it may not be published. */
  refusal?: string;
}

/** The releases in which something was added, and last changed. */
export interface Versions {
  added?: string;
  changed?: string;
}

export interface ObjectHistory extends Versions {
  /** A function's, or those of a class's constructor. */
  parameters: Map<string, Versions>;
}

/** What rendering needs from the site around it. */
export interface Surroundings {
  /** The page's source file. Relative URLs in the output start from it. */
  page?: string;
  handlers?: CustomHandlers;
  sourceUrl?(object: PyObject): string | undefined;
  findFile?(url: string, pythonFile: string, collector?: Collector): LinkedFile | undefined;
  /** Where the host publishes such a file. @default its path from the page */
  fileUrl?(file: string, kind: "image" | "link"): string | undefined;
  /** What stands in the place of a docstring's example that asks to be run. Nothing leaves it as code. */
  showExample?(node: Code, docs: Docs, state: Pick<State, "page" | "problems">): Block[] | undefined;
  /** Reads the files that a text's `--8<--` lines name. `pageLine` is the text's line that each new line stands for. */
  expandSnippets?(text: string): { lines: { text: string; pageLine: number }[]; problems: Problem[] };
  /** Whether `:smile:` is an emoji. Elsewhere a docstring may well be about that very text. */
  showsEmoji?: boolean;
  /** Takes a member to render later, and gives the node that holds its place until then. */
  defer?(member: Member): Block;
  backlinks?(id: string): Backlink[];
  /** The site's link targets of a name. */
  targets?(name: string): Target[];
  history?(object: PyObject, version?: string): ObjectHistory | undefined;
}

/** A docstring's section, and the docstring that it is from. */
export type SectionInput<Kind = Section["kind"]> = Section & {
  kind: Kind;
  docs: Docs;
  /** The parameters that are documented outside the docstring are listed in this section too. */
  withDescribed?: boolean;
};

type Snake<Words> = Words extends `${infer A} ${infer B}` ? `${A}_${B}` : Words;

/** What each handler is given. */
export type HandlerInputs = { [Kind in Section["kind"] as Snake<Kind>]: SectionInput<Kind> } & {
  object: Entry;
  heading: Entry;
  signature: Signature | undefined;
  overloads: Signature[];
  labels: Entry;
  inheritance_diagram: Entry;
  summary: Entry;
  overview: Entry;
  readme: Entry;
  private_aliases: Entry;
  source: Entry;
  backlinks: Entry;
};

export type Handlers = { [Name in keyof HandlerInputs]: (input: HandlerInputs[Name], state: State) => Block[] };

/** What a user's handler may rely on. */
export interface HandlerContext {
  /** The object that is being shown, and the dotted path that it is shown under. */
  object: PyObject;
  path: string;
  options: Options;
  /** In the handler of a docstring section: that section, and a way to render any piece of its prose. */
  section?: Section;
  prose(piece: { text: string; line: number; column: number }): Block[];
}

/** Replacements for parts of the rendering. `render` gives what the built-in handler would. */
export type CustomHandlers = {
  [Name in keyof HandlerInputs]?: (context: HandlerContext, render: () => Block[]) => Block | Block[];
};

/** What the handlers of one entry share. */
export interface State extends Surroundings {
  collector: Collector;
  version?: string;
  entry: Entry;
  options: Options;
  problems: Problem[];
  /** By the path of an alias that the outline lists itself, the name to link it by. */
  aliasTargets: Map<string, string>;
  /** What the entry's examples have bound so far. */
  bindings: Bindings;
  handle<Name extends keyof HandlerInputs>(name: Name, input: HandlerInputs[Name]): Block[];
  title(key: TitleKey): string;
  /** Renders another entry of the same outline. */
  render(entry: Entry): Block[];
}
