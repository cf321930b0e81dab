/** The parts of Eleventy's and markdown-it's types that the adapter uses. */

export interface Token {
  type: string;
  content: string;
  info: string;
  map: [number, number] | null;
  meta: unknown;
  children: Token[] | null;
  attrGet(name: string): string | null;
  attrSet(name: string, value: string): void;
}

/** A page's data, which Eleventy passes to markdown-it. */
export interface Env {
  page?: { inputPath?: string };
  references?: Record<string, unknown>;
  repydoc?: unknown;
}

interface State {
  src: string;
  env: Env;
  md: MarkdownIt;
  push(type: string, tag: string, nesting: number): Token;
}

export interface BlockState extends State {
  line: number;
  sCount: number[];
  isEmpty(line: number): boolean;
  getLines(start: number, end: number, indent: number, keepLastBreak: boolean): string;
}

export interface InlineState extends State {
  pos: number;
  posMax: number;
  linkLevel: number;
}

export interface CoreState extends Omit<State, "push"> {
  tokens: Token[];
  Token: new (type: string, tag: string, nesting: number) => Token;
}

interface Ruler<Rule> {
  before(name: string, ruleName: string, rule: Rule, options?: { alt: string[] }): void;
  push(ruleName: string, rule: Rule): void;
}

export interface MarkdownIt {
  options: unknown;
  block: { ruler: Ruler<(state: BlockState, start: number, end: number, silent: boolean) => boolean> };
  inline: { ruler: Ruler<(state: InlineState, silent: boolean) => boolean>; tokenize(state: InlineState): void };
  core: { ruler: Ruler<(state: CoreState) => void> };
  helpers: { parseLinkLabel(state: InlineState, start: number, disableNested: boolean): number };
  utils: { normalizeReference(label: string): string; escapeHtml(text: string): string };
  renderer: { render(tokens: Token[], options: unknown, env: Env): string };
}

export interface BuildEnd {
  directories: { output: string };
  runMode: string;
  outputMode: string;
  results: { inputPath: string; outputPath: string | false; content: string }[];
}

export interface EleventyConfig {
  directories: { input: string };
  addGlobalData(name: string, value: unknown): void;
  addTemplate(path: string, content: string, data: object): void;
  addTransform(name: string, transform: (this: { page: { inputPath: string } }, content: string) => string): void;
  addWatchTarget(glob: string, options: { resetConfig: boolean }): void;
  amendLibrary(name: "md", amend: (library: MarkdownIt) => void): void;
  getFilter(name: "url"): (url: string) => string;
  on(event: "eleventy.before", listener: () => void): void;
  on(
    event: "eleventy.contentMap",
    listener: (map: { inputPathToUrl: Record<string, (string | false)[]> }) => void,
  ): void;
  on(event: "eleventy.after", listener: (build: BuildEnd) => void): void;
}
