/** Escapes what a URL may not hold, and leaves what is escaped already. */
export function encodeUrl(url: string): string {
  return url.replace(/%(?![\da-f]{2})|[^\w!#$%&'()*+,./:;=?@~-]+/giu, (text) =>
    encodeURI(text.replace(/\p{Cs}/gu, "\uFFFD")),
  );
}

/** Unescapes a URL. One with a stray `%` stays as it is. */
export function decodeUrl(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

/** A URL's path and fragment, unescaped, and without its query. */
export function splitUrl(url: string): { path: string; fragment: string } {
  const [, path = "", fragment = ""] = /^([^?#]*)[^#]*#?(.*)$/s.exec(url)?.map(decodeUrl) ?? [];
  return { path, fragment };
}

/** A file's path under a site as a URL, whatever characters its name has. */
export function pathToUrl(path: string): string {
  return path.split(/[\\/]/).map(encodeURIComponent).join("/");
}

export function withFragment(url: string, id: string | undefined): string {
  if (id === undefined) return url;
  return /^[\w.()-]*$/.test(id) ? `${url}#${id}` : `${url}#${encodeUrl(id.replace(/[%#]/g, encodeURIComponent))}`;
}

const schemePattern = /^([a-z][a-z\d+.-]*):/i;

export function isAbsoluteUrl(url: string): boolean {
  return schemePattern.test(url) || url.startsWith("//");
}

/** Whether following the link can only fetch a page or start a message. Browsers skip spaces and control characters in a scheme. */
export function isSafeUrl(url: string): boolean {
  const scheme = schemePattern.exec(url.replace(/[\p{Cc}\s]/gu, ""))?.[1];
  return scheme === undefined || /^(https?|ftps?|mailto|tel|ircs?|xmpp)$/i.test(scheme);
}

function foldersOf(path: string): string[] {
  const folders: string[] = [];
  for (const part of path.split("/")) {
    if (part === "..") folders.pop();
    else if (part && part !== ".") folders.push(part);
  }
  return folders;
}

function sharedLength(a: string[], b: string[]): number {
  let shared = 0;
  while (shared < a.length && a[shared] === b[shared]) shared++;
  return shared;
}

/** The way from one page to another. Both URLs start at the site's root, with or without a slash. */
export function relativeUrl(from: string, to: string): string {
  if (isAbsoluteUrl(to) || isAbsoluteUrl(from)) return to;
  const nameStart = (url: string) => url.replace(/[?#].*/s, "").lastIndexOf("/") + 1;
  const [here = [], there = []] = [from, to].map((url) => foldersOf(url.slice(0, nameStart(url))));
  const shared = sharedLength(here, there);
  const steps = [...here.slice(shared).fill(".."), ...there.slice(shared)];
  const url = [...steps, to.slice(nameStart(to))].join("/");
  return url === "" || /^(#|[^/#?]*:)/.test(url) ? `./${url}` : url;
}

/** How many steps through folders lie between two pages. */
export function pageDistance(from: string, to: string): number {
  if (from === to) return 0;
  const [a, b] = [from, to].map((url) => url.split("/").filter(Boolean).slice(0, -1)) as [string[], string[]];
  const shared = sharedLength(a, b);
  // Going up is farther than any way down, so that a section's own pages win.
  return 1 + (a.length - shared) * 1000 + (b.length - shared);
}
