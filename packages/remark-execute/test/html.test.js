import rehypeStringify from "rehype-stringify";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { expect, test } from "vitest";
import { allowedHtml, wholeHtml } from "../src/show/html.ts";

const processor = unified().use(remarkRehype).use(rehypeStringify);
const write = (children) => processor.stringify(processor.runSync({ type: "root", children }));

test("a table keeps its styles, on its own elements", () => {
  const { nodes, refused } = allowedHtml(`<style>
    #T td, body { color: red; padding: 2px !important } /* } */
    #hot { color: #fff; background-color: rgb(1, 2, 3) } #T #hot { font-weight: bold }
    td { color: blue; text-align: right } td:hover { color: pink }
    @media print { td { color: black } }
  </style><table id="T" class="wide">
    <tr><td id="hot" colspan="2" style="padding: 0">1 &lt; 2</td></tr></table>`);
  expect(refused).toEqual([]);
  expect(write(nodes)).toBe(
    '<table><tbody><tr><td colspan="2" style="text-align:right;background-color:rgb(1, 2, 3);color:red;font-weight:bold;padding:0">1 &#x3C; 2</td></tr></tbody></table>',
  );
});

test.each([
  ['<b onclick="go()">a</b>', "<b>a</b>"],
  ['<a href="java\tscript:go()">a</a>', "<a>a</a>"],
  ['<a href="https://example.org/">a</a>', '<a href="https://example.org/">a</a>'],
  ['<p style="position:fixed;margin:-9em;background:url(//x);color:\\72 ed;width:calc(1px)">a</p>', "<p>a</p>"],
  ["<marquee><u>a</u></marquee>", "<u>a</u>"],
  ['<base href="//x"><meta http-equiv="refresh" content="0">a', "a"],
])("%s is shown as %s", (html, shown) => expect(write(allowedHtml(html).nodes)).toBe(shown));

test("what could run is left out and named, and a drawing becomes an image", () => {
  const { nodes, refused } = allowedHtml(
    '<script>go()</script><iframe src="x"></iframe><img src="x"><svg onload="go()"/>',
  );
  expect(refused).toEqual(["script", "iframe", "img"]);
  expect(write(nodes)).toMatch(/^<img src="data:image\/svg\+xml;base64,[\w+/=]+" alt="">$/);
});

test("a page's HTML stays whole", () => {
  const html =
    '<div class="plot"><script>1 < 2</script><svg viewBox="0 0 1 1"><path stroke-width="2"></path></svg></div>';
  expect(write(wholeHtml(html))).toBe(html);
});
