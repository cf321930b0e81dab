import type { Extension, ExtensionOptions } from "../types.ts";
import { annotatedDoc } from "./annotated-doc.ts";
import { attrs } from "./attrs.ts";
import { dataclasses } from "./dataclasses.ts";
import { deprecated } from "./deprecated.ts";
import { django } from "./django.ts";
import { enums } from "./enums.ts";
import { ignoreMarker } from "./ignore-marker.ts";
import { metaFields } from "./meta-fields.ts";
import { namedTuples } from "./named-tuples.ts";
import { partials } from "./partials.ts";
import { properties } from "./properties.ts";
import { pydantic } from "./pydantic.ts";
import { sharedDocstrings } from "./shared-docstrings.ts";
import { slots } from "./slots.ts";
import { standIns } from "./stand-ins.ts";
import { stubs } from "./stubs.ts";
import { signaturesInDocstrings } from "./text-signatures.ts";
import { typeAliases } from "./type-aliases.ts";
import { typeComments } from "./type-comments.ts";
import { typedDicts } from "./typed-dicts.ts";
import { unpack } from "./unpack.ts";

/** In the order that they run in. Those that make parameters come before the one that documents them. */
export const builtIns = new Map<string, { create(options: ExtensionOptions): Extension; options?: string[] }>([
  ["stand-ins", { create: standIns }],
  ["stubs", { create: stubs }],
  ["shared-docstrings", { create: sharedDocstrings }],
  ["properties", { create: properties }],
  ["dataclasses", { create: dataclasses, options: ["defaults"] }],
  ["attrs", { create: attrs, options: ["defaults"] }],
  ["pydantic", { create: pydantic, options: ["defaults"] }],
  ["django", { create: django, options: ["defaults"] }],
  ["named-tuples", { create: namedTuples }],
  ["typed-dicts", { create: typedDicts }],
  ["enums", { create: enums }],
  ["slots", { create: slots }],
  ["type-comments", { create: typeComments }],
  ["text-signatures", { create: signaturesInDocstrings }],
  ["partials", { create: partials }],
  ["unpack", { create: unpack }],
  ["annotated-doc", { create: annotatedDoc }],
  ["type-aliases", { create: typeAliases }],
  ["deprecated", { create: deprecated }],
  ["meta-fields", { create: metaFields }],
  ["ignore-marker", { create: ignoreMarker }],
]);
