import { referenceAttributes } from "@repydoc/autorefs";
import { defaultSchema, type Schema } from "hast-util-sanitize";

type Attributes = NonNullable<Schema["attributes"]>;

const ourClasses = /^rp-/;
const attributes = defaultSchema.attributes ?? {};

/** The first rule for an attribute is the only one that counts, so our classes join those that an element has. */
function withOurClasses(rules: Attributes[string]): Attributes[string] {
  return rules.map((rule) => (Array.isArray(rule) && rule[0] === "className" ? [...rule, ourClasses] : rule));
}

/**
 * rehype-sanitize's default schema, under which our links, anchors and classes stay. Ids get no prefix, since other
 * pages and projects link to them.
 */
export const sanitizeSchema: Schema = {
  ...defaultSchema,
  clobber: ["name"],
  tagNames: [...(defaultSchema.tagNames ?? []), "autoref"],
  protocols: { ...defaultSchema.protocols, href: [...(defaultSchema.protocols?.href ?? []), "ftp", "ftps", "tel"] },
  attributes: {
    ...Object.fromEntries(Object.entries(attributes).map(([tag, rules]) => [tag, withOurClasses(rules)])),
    autoref: referenceAttributes,
    "*": [...(attributes["*"] ?? []), ["className", ourClasses], "dataTocKind", "dataTocLabel", "dataTocLevel"],
  },
};
