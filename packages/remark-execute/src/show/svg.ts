/** A drawing as an image's address. In an image it can run no script and fetch nothing, whatever it holds. */
export const svgUrl = (svg: string): string =>
  `data:image/svg+xml;base64,${Buffer.from(svg.trim()).toString("base64")}`;
