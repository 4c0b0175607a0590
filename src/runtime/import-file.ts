/** Imports a module that is no part of the bundle. The build turns any other import() into require. */
export function importFile(address: string): Promise<unknown> {
  return import(/* @vite-ignore */ address);
}
