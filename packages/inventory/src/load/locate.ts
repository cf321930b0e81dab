import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { InventoryConfig } from "@repydoc/autorefs";
import { knownSites } from "./known.ts";

export interface Location {
  /** A URL without credentials or query, or an absolute path: fit to be shown. */
  label: string;
  /** `fallback` is asked if `url` gives no inventory. */
  remote?: { url: string; fallback?: string; authorization?: string };
  /** Without it, a remote inventory's links start from the folder that it is found in. */
  baseUrl?: string;
  name?: string;
}

function fromEnvironment(text: string): string {
  return text.replace(/\$\{(\w+)\}/g, (_, name: string) => {
    const value = process.env[name];
    if (value === undefined) throw new Error(`the environment variable ${name} is not set`);
    return value;
  });
}

function authorizationOf(credentials: string): string {
  const parts = credentials.split(/:(.*)/s, 2).map((part) => fromEnvironment(decodeURIComponent(part)));
  return parts.length === 1 ? `Bearer ${parts[0]}` : `Basic ${Buffer.from(parts.join(":")).toString("base64")}`;
}

/** The URL as it may be shown: the credentials and the query are where secrets go. */
export function withoutSecrets(url: string): string {
  return url.replace(/^(\w+:\/\/)[^/]*@/, "$1").replace(/\?.*/s, "");
}

/** Where an inventory is. Throws if that cannot be said. */
export function locate(config: InventoryConfig, cwd: string): Location {
  const baseUrl = config.base_url ?? config.baseUrl;
  const known = knownSites.get(config.url);
  const name = config.name ?? (known && config.url);
  const [, scheme, credentials, rest] = /^(https?:\/\/)(?:([^/]*)@)?(.*)$/is.exec(known ?? config.url) ?? [];
  if (!scheme) {
    const label = config.url.startsWith("file:") ? fileURLToPath(config.url) : resolve(cwd, config.url);
    return { label, baseUrl, name };
  }
  const url = URL.canParse(scheme + rest) && new URL(fromEnvironment(scheme + rest));
  if (!url) throw new Error("its URL is malformed");
  const written = url.href;
  if (!/\.(inv|json|txt)$/.test(url.pathname)) url.pathname = url.pathname.replace(/\/?$/, "/objects.inv");
  const remote = {
    url: url.href,
    // Beside a `base_url`, an address with no file's suffix may be a site, or serve the inventory itself.
    fallback: baseUrl && written !== url.href ? written : undefined,
    authorization: credentials ? authorizationOf(credentials) : undefined,
  };
  // As in Sphinx, a base that is the inventory's own folder moves along with it.
  const isOwnFolder = [baseUrl, `${baseUrl}/`].includes(new URL(".", url).href);
  return { label: withoutSecrets(url.href), remote, baseUrl: isOwnFolder ? undefined : baseUrl, name };
}
