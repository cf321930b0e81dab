/** An expression as the source has it. The collector parses it into an `ExpressionTree` on demand. */
export interface Expression {
  text: string;
  line: number;
  column: number;
  /**
   * The module or class that its names are looked up in, when that is not the scope of the object that holds it:
   * an inherited field in a dataclass's constructor, for one.
   */
  scope?: string;
}

/** Parentheses are not in the tree: printing puts in those that the meaning needs. */
export type ExpressionTree =
  | { type: "name"; name: string }
  | { type: "attribute"; value: ExpressionTree; name: string }
  /** `None`, `True`, `False` and `...` are keywords. A string's `text` has its prefix and quotes. */
  | { type: "constant"; kind: "string" | "number" | "keyword"; text: string }
  /** `a[b, c]` has two items; `a[(b, c)]` and `a[b,]` have one, a tuple. */
  | { type: "subscript"; value: ExpressionTree; items: ExpressionTree[] }
  | { type: "call"; value: ExpressionTree; items: ExpressionTree[] }
  | { type: "list" | "tuple" | "set" | "dict"; items: ExpressionTree[] }
  /** An item of a dict. */
  | { type: "pair"; key: ExpressionTree; value: ExpressionTree }
  /** A named argument of a call. */
  | { type: "keyword"; name: string; value: ExpressionTree }
  /** `-`, `+`, `~`, `not`, `await`, and the stars `*` and `**`. */
  | { type: "unary"; operator: string; value: ExpressionTree }
  /** A run of one operator is one node, so that long unions are flat. `and` and `or` are among the operators. */
  | { type: "binary"; operator: string; items: ExpressionTree[] }
  /** Text that is kept as it is, on one line: what is not worth a tree, or not Python. */
  | { type: "source"; text: string; precedence: number };

/** A piece of a printed expression. Joined, the pieces' `text` is the expression. */
export interface Token {
  kind: "name" | "keyword" | "string" | "number" | "operator" | "punctuation" | "text";
  /** A dotted name is one token. Operators and commas carry their spaces: `" | "`, `", "`. */
  text: string;
}
