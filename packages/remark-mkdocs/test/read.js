import { problemsOf } from "@repydoc/model";
import { remarkAutorefs } from "@repydoc/remark-autorefs";
import rehypeStringify from "rehype-stringify";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import remarkMkdocs from "../src/public.ts";

export const processorFor = (options) => unified().use(remarkParse).use(remarkMkdocs, options).use(remarkAutorefs);

/** A page's HTML, without the line breaks between tags, and its problems. */
export function read(value, options) {
  const file = processorFor(options)
    .use(remarkRehype, { allowDangerousHtml: true })
    .use(rehypeStringify, { allowDangerousHtml: true })
    .processSync({ path: "page.md", value });
  return { html: String(file).replace(/>\n+</g, "><"), problems: problemsOf(file) };
}

export const html = (value, options) => read(value, options).html;
