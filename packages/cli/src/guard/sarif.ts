import manifest from "../../../../package.json" with { type: "json" };
import { checkoutPath, type Finding, type Report } from "./report.ts";

/** In a SARIF message, `[text](target)` would be a link. */
const plain = (text: string) => text.replace(/\[(?=[^[\]]*\]\()|\](?=\()/g, "\\$&");

function resultOf(finding: Finding) {
  const { id, severity, path, message, line, column } = finding;
  const uri = checkoutPath(finding).split("/").map(encodeURIComponent).join("/");
  const physicalLocation = { artifactLocation: { uri }, region: { startLine: line, startColumn: column } };
  return {
    ruleId: id,
    level: severity,
    message: { text: plain(`${path}: ${message}`) },
    locations: [{ physicalLocation, logicalLocations: [{ fullyQualifiedName: path }] }],
  };
}

/** A log in SARIF 2.1.0, which code scanning services read. */
export function sarifOf({ findings, summary, isIncomplete }: Report): object {
  const rules = Array.from(new Map(findings.map(({ id, about }) => [id, about])), ([id, text]) => ({
    id,
    shortDescription: { text },
  }));
  const run = {
    tool: { driver: { name: "repydoc", version: manifest.version, rules } },
    invocations: [{ executionSuccessful: !isIncomplete }],
    columnKind: "utf16CodeUnits",
    results: findings.map(resultOf),
    properties: { summary },
  };
  return { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
}
