/** Imports a module of the user's. The command's bundle swaps this file for one that it cannot rewrite. */
export const importFile = (url: string): Promise<Record<string, unknown>> => import(url);
