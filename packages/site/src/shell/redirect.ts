import { escapeHtml } from "@repydoc/model";
import { urlFrom } from "../places.ts";

/** A file that sends a reader on to a page, with the fragment that they came with. */
export function redirect(file: string, page: string): string {
  const url = escapeHtml(urlFrom(file, page));
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<title>This page has moved</title>
<link rel="canonical" href="${url}">
<script>location.replace(document.querySelector("link").href + location.hash)</script>
<noscript><meta http-equiv="refresh" content="0; url=${url}"></noscript>
</head>
<body><a href="${url}">This page has moved.</a></body>
</html>
`;
}
