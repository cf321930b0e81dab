export interface InspectOptions {
  /** @default the interpreter of the active environment or of `.venv`, or else `python3` */
  python?: string;
  /**
   * The seconds that one module may take.
   * @default 30
   */
  timeout?: number;
  /** Modules and packages to import although they have sources, for what they make at run time. `*` is all. */
  modules?: string[];
  /** The file that `repydoc inspect` writes. With it nothing else runs Python: what inspection adds comes from there. */
  snapshot?: string;
}
