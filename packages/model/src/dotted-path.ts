export const firstPart = (path: string): string => path.split(".", 1)[0] ?? path;
export const lastPart = (path: string): string => path.slice(path.lastIndexOf(".") + 1);
