/** A page, a folder, a folder with its own page, or a link. */
export interface NavItem {
  label: string;
  /** Its page's, from the site's root and with no slash before it. */
  url?: string;
  /** Where a link that is no page of the site leads. */
  href?: string;
  parent?: NavItem;
  children: NavItem[];
}

/** A file's or folder's name as a title. */
export function labelFor(name: string): string {
  const words = name.replace(/^\d+[-_ ]+(?=\D)/, "").replace(/[-_]+/g, " ");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Pads numbers, so that `2-b` comes before `10-a`. */
export const sortKey = (path: string): string =>
  path.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(12, "0"));

export const compare = (a: string, b: string): number => (a < b ? -1 : Number(a > b));
