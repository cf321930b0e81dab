/** Which of several targets with one name wins: the first here. */
export const standings = ["primary", "secondary", "borrowed", "heading", "title"] as const;

/** Something on a page that can be linked to. */
export interface Target {
  name: string;
  /** The element's id, or nothing for the page itself. */
  id?: string;
  /** In Sphinx's words: `py` and `class`, `std` and `label`. */
  domain: string;
  role: string;
  /** The text of a link that has none. */
  title?: string;
  /**
   * `secondary`: another path of an object. `borrowed`: the next best place for an object that may be shown nowhere
   * itself, such as a class that inherits it. `heading`: a slug that the author did not choose. `title`: the words of a
   * heading, in lower case.
   * @default "primary"
   */
  standing?: (typeof standings)[number];
}

export function labelTarget(name: string, id = name, title?: string): Target {
  return { name, id, domain: "std", role: "label", title };
}

/** The name under which a page can be found by its source file. */
export function pageTargetName(path: string): string {
  return `file:${path}`;
}

/** A target that is found by its words, in any case. */
export function titleTarget(target: Target & { title: string }): Target {
  return { ...target, name: titleKey(target.title), standing: "title" };
}

export function titleKey(title: string): string {
  return title.trim().replace(/\s+/g, " ").toLowerCase();
}

export function headingTargets(id: string, title: string, isExplicit: boolean): Target[] {
  const target = { ...labelTarget(id), title };
  return [{ ...target, standing: isExplicit ? "primary" : "heading" }, titleTarget(target)];
}

/** Whether a target is only a further name for what its element shows. */
export const isOtherName = ({ standing }: Target): boolean => standing === "secondary" || standing === "borrowed";
