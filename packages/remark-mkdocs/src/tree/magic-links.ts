import type { Link, Root } from "mdast";
import { visit } from "unist-util-visit";
import type { Settings } from "../extensions.ts";
import { text } from "../nodes/build.ts";
import { isOutsideLinks, replaceText } from "./replace.ts";

/** For each provider: its host, and the folder that each sign stands for. */
const providers: Record<string, { host: string; folders: Record<string, string> }> = {
  github: { host: "github.com", folders: { "#": "issues", "!": "pull", "?": "discussions", "@": "commit" } },
  gitlab: { host: "gitlab.com", folders: { "#": "-/issues", "!": "-/merge_requests", "@": "-/commit" } },
  bitbucket: { host: "bitbucket.org", folders: { "#": "issues", "!": "pull-requests", "@": "commits" } },
};

/** `user/repo#12` for the address of an issue, a pull request or a commit, less what is the project's own. */
function shortened(url: string, { user, repo, normalize_issue_symbols }: Settings): string | undefined {
  const [, host, owner, name, folder, id = ""] =
    /^https?:\/\/(?:www\.)?([\w.]+)\/([\w-]+)\/([\w.-]+)\/([\w/-]+)\/([\da-f]+)\/?$/.exec(url) ?? [];
  const folders = Object.values(providers).find((it) => it.host === host)?.folders ?? {};
  const sign = Object.keys(folders).find((sign) => folders[sign] === folder);
  if (!sign) return undefined;
  const project = owner !== user ? `${owner}/${name}` : name === repo ? "" : name;
  return sign === "@"
    ? `${project && `${project}@`}${id.slice(0, 7)}`
    : `${project}${normalize_issue_symbols ? "#" : sign}${id}`;
}

/** `@user`, `@user/repo`, `#12`, `repo#12`, `user/repo!12`, and a commit's whole hash. */
const shorthandPattern =
  /(?<![\w/@&.-])(?:@([a-z\d][\w-]{0,38}(?:\/[\w.-]{0,99}\w)?)|(?:(?:([\w-]{1,39})\/)?([\w.-]{1,100}))?(?:([#!?])([1-9]\d{0,9})|@([\da-f]{40}))|([\da-f]{40}))(?![\w@])/gi;

function linkShorthands(tree: Root, { provider = "github", user, repo }: Settings): void {
  const { host, folders } = providers[String(provider)] ?? {};
  const link = (path: string, words: string): Link => ({
    type: "link",
    url: `https://${host}/${path}`,
    children: [text(words)],
  });
  function replacer([written, mention, owner = user as string, name = repo as string, ...rest]: RegExpExecArray) {
    if (mention) return link(mention, mention.includes("/") ? mention : written);
    const [sign = "@", number, qualified, bare] = rest;
    if (!owner || !name || !folders?.[sign]) return undefined;
    const words = number ? written : written.slice(0, -33);
    return link(`${owner}/${name}/${folders[sign]}/${number ?? qualified ?? bare}`, words);
  }
  if (host) replaceText(tree, shorthandPattern, replacer, isOutsideLinks);
}

/** The settings of `pymdownx.magiclink`. Bare addresses are links already. */
export function magicLinks(tree: Root, settings: Settings): void {
  if (settings.repo_url_shortener || settings.hide_protocol)
    visit(tree, "link", ({ url, children: [words, more] }) => {
      if (words?.type !== "text" || more || words.value !== url) return;
      const short = settings.repo_url_shortener ? shortened(url, settings) : undefined;
      words.value = short ?? (settings.hide_protocol ? url.replace(/^(?:ht|f)tps?:\/\//, "") : url);
    });
  if (settings.repo_url_shorthand) linkShorthands(tree, settings);
}
