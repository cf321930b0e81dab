import { resolve } from "node:path";
import type { PageParser, ProblemLog, Site } from "@repydoc/host";
import type { Place } from "@repydoc/model";
import type { Env } from "./host-types.ts";

/** What the markdown-it rules need of a build. */
export interface Session {
  project: Site["project"];
  log: ProblemLog;
  parse: PageParser;
  /** The pages' files as they were written, by their paths. */
  texts: Map<string, string>;
}

/** One call of `md.render`. */
export interface Source extends Session {
  path: string;
  /** Where the next piece with this text is in the page's file. markdown-it gets it without front matter, and after Liquid. */
  locate(piece: string): Place;
}

export function openSource(session: Session, env: Env): Source {
  const path = env.page?.inputPath ? resolve(env.page.inputPath) : "";
  const text = session.texts.get(path) ?? "";
  const searched = new Map<string, number>();
  return {
    ...session,
    path,
    locate(piece) {
      const offset = text.indexOf(piece, searched.get(piece));
      if (offset < 0) return {};
      searched.set(piece, offset + 1);
      const lines = text.slice(0, offset).split("\n");
      return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
    },
  };
}
