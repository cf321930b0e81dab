import { objects } from "../sections/objects.ts";
import { parameters } from "../sections/parameters.ts";
import { admonition, deprecated, text, titledText } from "../sections/texts.ts";
import { values } from "../sections/values.ts";
import type { Handlers } from "../state.ts";
import { backlinks } from "./backlinks.ts";
import { heading } from "./heading.ts";
import { inheritanceDiagram } from "./inheritance-diagram.ts";
import { labels } from "./labels.ts";
import { object } from "./object.ts";
import { overloads } from "./overloads.ts";
import { overview } from "./overview.ts";
import { privateAliases } from "./private-aliases.ts";
import { readme } from "./readme.ts";
import { signature } from "./signature.ts";
import { source } from "./source.ts";
import { summary } from "./summary.ts";

export const handlers: Handlers = {
  object,
  heading,
  signature,
  overloads,
  labels,
  inheritance_diagram: inheritanceDiagram,
  summary,
  overview,
  readme,
  private_aliases: privateAliases,
  backlinks,
  source,

  text,
  admonition,
  deprecated,
  examples: titledText,
  notes: titledText,
  references: titledText,
  parameters,
  other_parameters: parameters,
  type_parameters: parameters,
  returns: values,
  yields: values,
  receives: values,
  raises: values,
  warns: values,
  attributes: objects,
  functions: objects,
  classes: objects,
  type_aliases: objects,
  modules: objects,
  see_also: objects,
};
