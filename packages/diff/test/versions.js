import { createCollector } from "@repydoc/collector";
import { createTracker, memorySources, trackSources } from "@repydoc/sources";
import { compareApis, isBreaking } from "../src/index.ts";

function collect(source) {
  const files = typeof source === "string" ? { "__init__.py": source } : source;
  const inPackage = Object.fromEntries(Object.entries(files).map(([file, text]) => [`/src/p/${file}`, text]));
  return createCollector({ paths: ["/src"], sources: trackSources(memorySources(inPackage), createTracker()) });
}

export const compare = async (old, now) => compareApis(await collect(old), await collect(now), "p").changes;
export const brief = ({ kind, path, parameter }) => `${kind} ${path}${parameter ? `(${parameter})` : ""}`;
export const breaks = async (old, now) => (await compare(old, now)).filter(isBreaking).map(brief);

export const def = (signature) => `from typing import *\nimport typing as t\ndef f${signature}: ...`;
export const method = (header, decorator = "") => `class C:\n  ${decorator}\n  def ${header}: ...`;
export const dataclass = (...fields) =>
  `from dataclasses import dataclass\n@dataclass\nclass C:\n  ${fields.join("\n  ")}`;
