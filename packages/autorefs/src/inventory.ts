export interface InventoryItem {
  name: string;
  domain: string;
  role: string;
  /** For Sphinx's search: 0 is important, 1 usual, 2 minor, and -1 hidden. */
  priority: number;
  /** Relative to the site's root, with no `$` shorthand left in it. */
  uri: string;
  /** The display name, when it is not the name. */
  title?: string;
}

export interface Inventory {
  project: string;
  version: string;
  items: InventoryItem[];
}

/** Another project's inventory, ready to be linked into. */
export interface ExternalInventory extends Inventory {
  name: string;
  /** Where its links start from, with a slash at the end. */
  baseUrl: string;
}

/** Where to load an inventory from. */
export interface InventoryConfig {
  /** A file, the URL of an inventory or of its site, or a well-known project's name such as `python`. */
  url: string;
  /** Where its links start from. @default the folder of `url` */
  base_url?: string;
  baseUrl?: string;
  /** For filters such as `:external+NAME:`. @default the short name, or the inventory's project in lower case */
  name?: string;
  /** The domains to keep. @default all */
  domains?: string[];
}
