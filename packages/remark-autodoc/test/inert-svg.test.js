import { expect, test } from "vitest";
import { isInertSvg } from "../src/inert-svg.ts";

const svg = (inner, attributes = "") => `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${inner}</svg>`;

test.each([
  `<?xml version="1.0" encoding="UTF-8" standalone="no"?>\n<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">${svg("")}`,
  svg('<!-- <script> --><a xlink:href="https://pots.example/"><title>a&#45;&gt;b</title></a>'),
  svg("<metadata><dc:title>A script</dc:title></metadata>", 'xmlns:dc="http://purl.org/dc/elements/1.1/"'),
  svg('<style><![CDATA[ a > b {} ]]></style><use href="#a"/><image href="data:image/png;base64,AA"/><feBlend/>'),
])("a drawing is one: %s", (text) => expect(isInertSvg(text)).toBe(true));

test.each([
  svg("<script>run()</script>"),
  svg("", 'onload="run()"'),
  svg('<a title=">" href="javas\ncript:run()"/>'),
  svg('<a x:href="&#106;avascript:run()"/>'),
  svg('<use href="data:image/svg+xml;base64,AA"/>'),
  svg('<set attributeName="href" to="x"/>'),
  svg("<foreignObject/>"),
  svg("<x:script/>", 'xmlns:x="http://www.w3.org/2000/svg"'),
  svg("<x:script/>", 'xmlns:x="http://www.w3.org/1999/xhtm&#108;"'),
  svg('<a xmlns="http://www.w3.org/1999/xhtml"/>'),
  `<!DOCTYPE svg [<!ATTLIST svg onload CDATA "run()">]>${svg("")}`,
  `<!DOCTYPE svg SYSTEM "a><!--">${svg("<script/>")}<!-- -->`,
  "No drawing",
  `<?xml-stylesheet href="a.txt" type="text/xsl"?>${svg("")}`,
  `<?xml version="1.0" encoding="ISO-2022-JP"?>${svg("")}`,
  [...svg("<script/>")].join("\0"),
])("this is more: %j", (text) => expect(isInertSvg(text)).toBe(false));
