/** Imports a module of the user's. The command's bundle swaps this file for its launcher's `import`. */
export const importFile = (url: string): Promise<Record<string, unknown>> => import(url);
