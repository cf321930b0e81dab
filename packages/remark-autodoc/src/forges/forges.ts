/** The address of a file, with `{path}` in it, and what is added to it for `{line}` to `{end_line}`. */
export interface Template {
  file: string;
  lines: string;
}

interface Forge {
  /** Whether a repository's host and path are this forge's. */
  site: RegExp;
  /** The variable in which the forge's CI names its server. */
  serverVariable?: string;
  /** What follows the repository in the address of one of its pages. The group is a branch and a folder. */
  page?: RegExp;
  /** With no commit, the link is into the default branch, where the forge has a name for that. */
  template(repository: string, commit: string | undefined): Template | undefined;
}

const forges: Forge[] = [
  {
    site: /\/_git\/[^/]+$/,
    template: (repository, commit) => ({
      file: `${repository}?path=/{path}${commit ? `&version=GC${commit}` : ""}`,
      lines: "&line={line}&lineEnd={next_line}&lineStartColumn=1&lineEndColumn=1",
    }),
  },
  {
    site: /^[^/]*gitlab(?!\.io)|^(?:salsa\.debian\.org|framagit\.org|invent\.kde\.org)\/|\/-\//,
    serverVariable: "CI_SERVER_URL",
    page: /\/(?:-\/)?tree\/(.+)$|\/-\/.*$/,
    template: (repository, commit = "HEAD") => ({
      file: `${repository}/-/blob/${commit}/{path}`,
      lines: "#L{line}-{end_line}",
    }),
  },
  {
    site: /^bitbucket\.org\//,
    page: /(?<=\/\/[^/]+\/[^/]+\/[^/]+)\/(?:src\/(.+)|.*)$/,
    template: (repository, commit = "HEAD") => ({
      file: `${repository}/src/${commit}/{path}`,
      lines: "#lines-{line}:{end_line}",
    }),
  },
  {
    // Bitbucket on a server of one's own.
    site: /^[^/]*(?:bitbucket|stash)[^/]*\/(?:scm\/)?[^/]+\/[^/]+$/,
    template(repository, commit) {
      const pages = repository.replace(
        /(?:\/scm)?\/(~?)([^/]+)\/([^/]+)$/,
        (_, user, owner, name) => `/${user ? "users" : "projects"}/${owner}/repos/${name}`,
      );
      return { file: `${pages}/browse/{path}${commit ? `?at=${commit}` : ""}`, lines: "#{line}-{end_line}" };
    },
  },
  {
    site: /^[^/]*(?:codeberg\.org|gitea|forgejo)/,
    serverVariable: "FORGEJO_SERVER_URL",
    page: /\/src\/(branch\/.+)$/,
    template(repository, commit) {
      const place = commit?.startsWith("branch/") ? commit : `commit/${commit}`;
      return commit ? { file: `${repository}/src/${place}/{path}`, lines: "#L{line}-L{end_line}" } : undefined;
    },
  },
  {
    site: /^git\.sr\.ht\//,
    page: /(?<=\/~[^/]+\/[^/]+)\/.*$/,
    template: (repository, commit = "HEAD") => ({
      file: `${repository}/tree/${commit}/item/{path}`,
      lines: "#L{line}-{end_line}",
    }),
  },
  {
    site: /^[^/]*(?:github(?!\.io)|gitee|\.ghe\.com)[^/]*\/(?!sponsors\/|orgs\/|users\/)[^/]+\/[^/]/,
    serverVariable: "GITHUB_SERVER_URL",
    page: /(?<=\/\/[^/]+\/[^/]+\/[^/]+)\/(?:tree\/(.+)|.*)$/,
    template: (repository, commit = "HEAD") => ({
      file: `${repository}/blob/${commit}/{path}`,
      lines: "#L{line}-L{end_line}",
    }),
  },
];

function forgeOf({ host, hostname, pathname }: URL): Forge | undefined {
  const isServer = (address = "") => URL.canParse(address) && new URL(address).hostname === hostname;
  return (
    forges.find(({ site }) => site.test(host + pathname)) ??
    forges.find(({ serverVariable }) => serverVariable && isServer(process.env[serverVariable]))
  );
}

/**
 * How the files of a repository are linked to, given its address or that of one of its pages. Nothing is guessed for a
 * forge that is not known. With no commit, the branch and the folder that the address names are used.
 */
export function templateFor(site: URL | undefined, commit: string | undefined): Template | undefined {
  const forge = site && forgeOf(site);
  if (!forge) return undefined;
  const [page = "", branchAndFolder] = forge.page?.exec(site.href) ?? [];
  return forge.template(site.href.slice(0, site.href.length - page.length), commit ?? branchAndFolder);
}
