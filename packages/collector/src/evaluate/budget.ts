/** What an evaluation may use. Steps are counted, not time, so that a result is the same on every machine. */
export const bounds = {
  /** For one statement of a module or a class, with all that it calls. */
  statementSteps: 200_000,
  /** For all the docstrings of one module. */
  moduleSteps: 5_000_000,
  /** Expressions, blocks and calls within each other. */
  depth: 250,
  /** The characters of one string. */
  text: 1_000_000,
  /** The modules that are searched for what fills a table. */
  searchedModules: 200,
};

const charactersPerStep = 100;

/** Thrown when the code cannot be followed any further. No `Error`, since nobody needs its stack. */
class GivingUp {}

/** An exception of Python, by the name of its class. */
export class Raised extends GivingUp {
  readonly name: string;
  constructor(name: string) {
    super();
    this.name = name;
  }
}

export function stop(): never {
  throw new GivingUp();
}

export function raise(name: string): never {
  throw new Raised(name);
}

export class Budget {
  #statement = bounds.statementSteps;
  #module = bounds.moduleSteps;
  #depth = 0;
  /** Whether something was refused because the module's steps are used up. */
  isSpent = false;

  spend(steps = 1): void {
    // What is refused is not done, so it takes nothing from the other statements.
    if (steps > this.#statement) stop();
    if (steps > this.#module) {
      this.isSpent = true;
      stop();
    }
    this.#statement -= steps;
    this.#module -= steps;
  }

  /** Pays for a string of this length, before it is made or gone through. */
  spendOnText(length: number): void {
    if (length > bounds.text) stop();
    this.spend(Math.max(0, length) / charactersPerStep);
  }

  /** Pays for making a docstring of a text, which takes far longer than to copy it. */
  spendOnResult(text: string): void {
    this.spend((10 * text.length) / charactersPerStep);
  }

  /** One step, one level deeper. */
  descend<T>(work: () => T): T {
    this.spend();
    if (this.#depth >= bounds.depth) stop();
    this.#depth++;
    try {
      return work();
    } finally {
      this.#depth--;
    }
  }

  /** Does the work with a statement's steps of its own. Nothing if it gives up. */
  attempt<T>(work: () => T): T | undefined {
    const outer = this.#statement;
    this.#statement = bounds.statementSteps;
    try {
      return this.descend(work);
    } catch (error) {
      if (error instanceof GivingUp) return undefined;
      throw error;
    } finally {
      this.#statement = outer;
    }
  }
}
