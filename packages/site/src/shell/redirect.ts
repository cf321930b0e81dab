import { isAbsoluteUrl } from "@repydoc/autorefs";
import { escapeHtml } from "@repydoc/model";
import { rootFrom } from "../places.ts";

/** A file that sends a reader on to a URL, with the fragment that they came with. */
export function redirect(file: string, to: string): string {
  const url = escapeHtml(isAbsoluteUrl(to) ? to : rootFrom(file) + to.slice(1));
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<title>This page has moved</title>
<link rel="canonical" href="${url}">
<script>{let u=new URL(document.querySelector("link").href);u.hash=location.hash||u.hash;location.replace(u)}</script>
<noscript><meta http-equiv="refresh" content="0; url=${url}"></noscript>
</head>
<body><a href="${url}">This page has moved.</a></body>
</html>
`;
}
