import type { ExternalInventory } from "@repydoc/autorefs";
import type { ApiPages } from "./api/pages.ts";
import type { LoadedConfig } from "./config/load.ts";
import type { Config } from "./config/shape.ts";
import { followsFromFiles } from "./kept-results.ts";

/** Plain data, from which another thread opens the same project without loading its set-up again. */
export interface Blueprint {
  cwd: string;
  loaded: Omit<LoadedConfig, "placeOf">;
  inventories: ExternalInventory[];
  apiPages: ApiPages;
}

/** A second project would run the user's code, their examples or git a second time. */
export const mayBeCopied = (config: Config): boolean =>
  followsFromFiles(config) && !config.extensions?.length && !config.execute && !config.history;
