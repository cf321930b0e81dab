/** The parts of markdown-it's types that the plugin uses. */

export interface Token {
  type: string;
  tag: string;
  content: string;
  info: string;
  level: number;
  map: [number, number] | null;
  meta: unknown;
  attrs: [name: string, value: string][] | null;
  children: Token[] | null;
  attrGet(name: string): string | null;
  attrSet(name: string, value: string): void;
}

/** What a host passes to `md.render` with a page. */
export type Env = Record<string | symbol, unknown> & { references?: Record<string, unknown> };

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
  inlineMode: boolean;
  Token: new (type: string, tag: string, nesting: number) => Token;
}

interface Ruler<Rule> {
  before(name: string, ruleName: string, rule: Rule): void;
  after(name: string, ruleName: string, rule: Rule, options?: { alt: string[] }): void;
}

export interface MarkdownIt {
  block: { ruler: Ruler<(state: BlockState, start: number, end: number, silent: boolean) => boolean> };
  inline: { ruler: Ruler<(state: InlineState, silent: boolean) => boolean>; tokenize(state: InlineState): void };
  core: { ruler: Ruler<(state: CoreState) => void> };
  helpers: { parseLinkLabel(state: InlineState, start: number, disableNested: boolean): number };
  utils: { normalizeReference(label: string): string };
  renderer: {
    rules: Record<string, unknown>;
    render(tokens: Token[], options: unknown, env?: Env): string;
  };
  parse(markdown: string, env: Env): Token[];
}
