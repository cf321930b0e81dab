import { execFileSync } from "node:child_process";

/** What a program prints, or nothing if it fails. */
export function outputOf(program: string, ...args: string[]): string | undefined {
  try {
    const stdio = ["ignore", "pipe", "ignore"] as const;
    return execFileSync(program, args, {
      encoding: "utf8",
      stdio: [...stdio],
      timeout: 10_000,
      maxBuffer: 2 ** 28,
    }).trim();
  } catch {
    return undefined;
  }
}

/** These take SSH at subdomains too, as `ssh.github.com` does. */
const publicHost =
  /(?:^|\.)(github\.com|gitlab\.com|bitbucket\.org|codeberg\.org|git\.sr\.ht|dev\.azure\.com|visualstudio\.com)$/;
const isDomain = (host: string) => /^[a-z\d.-]+\.[a-z]{2,}$/.test(host);

/** The web host behind an SSH remote's, which may be an alias from the user's SSH config. */
function webHostOf(host: string): string | undefined {
  const known = publicHost.exec(host)?.[1];
  if (known) return known;
  // With -G, ssh prints its settings and connects to nothing.
  const real = /^hostname (.*)/m.exec(outputOf("ssh", "-G", "--", host) ?? "")?.[1] ?? host;
  return publicHost.exec(real)?.[1] ?? [host, real].find(isDomain);
}

/** `user@host:path`, or an SSH or git URL. The port is never the web server's. */
const sshRemote =
  /^(?:(?:git\+)?(?:ssh|git):\/\/(?:[^/]*@)?([\w.-]+)(?::\d+)?\/|(?:[^/@]+@)?([\w.-]{2,}):(?!\/\/)\/?)(.+)$/i;

/** The web address of a remote in any of git's spellings, without credentials. */
export function siteOf(remote: string): URL | undefined {
  const web = /^(?:git\+)?(https?:\/\/.+)/i.exec(remote)?.[1];
  const [, urlHost, shortHost, path = ""] = (!web && sshRemote.exec(remote)) || [];
  const written = (urlHost ?? shortHost)?.toLowerCase();
  const host = written && webHostOf(written);
  const [, account, project, name] = /^v3\/([^/]+)\/([^/]+)\/([^/]+)$/.exec(path) ?? [];
  const isAzure = account && /azure|visualstudio/.test(host ?? "");
  const address = isAzure
    ? `https://dev.azure.com/${account}/${project}/_git/${name}`
    : (web ?? (host && `https://${host}/${path}`));
  if (!address || !URL.canParse(address)) return undefined;
  const { origin, pathname } = new URL(address);
  return new URL(origin + pathname.replace(/\/$/, "").replace(/\.git$/, ""));
}
