import { type Place, ProblemError } from "@repydoc/model";

/** A config file's values, before they are checked. */
export interface ConfigFile {
  written: Record<string, unknown>;
  placeOf(keys: string[]): Place;
}

export function fail(message: string, place: Place): never {
  throw new ProblemError({ ruleId: "bad-config", severity: "error", message, ...place });
}
