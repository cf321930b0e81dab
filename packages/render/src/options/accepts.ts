import * as z from "zod/mini";

type Json = z.core.JSONSchema.JSONSchema;

function listed(words: string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} or ${words.at(-1)}` : words.join("");
}

function alternatives(json: Json | boolean | undefined): string[] {
  if (typeof json !== "object") return ["anything"];
  const choices = json.anyOf ?? json.oneOf;
  if (choices) return choices.flatMap(alternatives);
  if (json.enum || "const" in json) return (json.enum ?? [json.const]).map((value) => `\`${value}\``);
  return [json.type].flat().flatMap((type) => {
    switch (type) {
      case "boolean":
        return ["`true`", "`false`"];
      case "null":
        return "`null`";
      case "string":
        return "text";
      case "integer":
      case "number": {
        const hasMost = json.maximum !== undefined && json.maximum < Number.MAX_SAFE_INTEGER;
        return `a number from ${json.minimum}${hasMost ? ` to ${json.maximum}` : ""}`;
      }
      case "array": {
        const item = listed(alternatives(json.items as Json));
        return item === "text" || item === "anything" ? "a list" : `a list of (${item})`;
      }
      case "object": {
        const keys = (json.propertyNames as Json | undefined)?.enum ?? Object.keys(json.properties ?? {});
        return keys.length > 0 ? `a mapping of ${keys.map((key) => `\`${key}\``).join(", ")}` : "a mapping";
      }
      default:
        return "anything";
    }
  });
}

export function jsonSchemaOf(schema: z.ZodMiniType): Json {
  const { $schema: _, ...json } = z.toJSONSchema(schema, { unrepresentable: "any", io: "input" });
  return json;
}

/** What a schema accepts, in words. */
export function accepts(schema: z.ZodMiniType): string {
  return listed([...new Set(alternatives(jsonSchemaOf(schema)))]);
}
