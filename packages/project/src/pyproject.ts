import { join } from "node:path";
import type { Problem } from "@repydoc/model";
import { parse, TomlError } from "smol-toml";
import { isFile, textOf } from "./config/written.ts";

/** Source links and the front page ask `pyproject.toml`, and do without one that is no TOML. This says so. */
export function pyprojectNotes(folder: string): Problem[] {
  const file = join(folder, "pyproject.toml");
  try {
    if (isFile(file)) parse(textOf(file));
    return [];
  } catch (error) {
    const line = error instanceof TomlError ? error.line : undefined;
    const message = "This file cannot be read as TOML, so its addresses and metadata are not used";
    return [{ ruleId: "bad-pyproject", severity: "note", message, file, line }];
  }
}
