export function firstPart(path: string): string {
  const dot = path.indexOf(".");
  return dot < 0 ? path : path.slice(0, dot);
}

export const lastPart = (path: string): string => path.slice(path.lastIndexOf(".") + 1);

/** All but the last part. */
export const holderPath = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf(".")));
