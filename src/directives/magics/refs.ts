import type { Magic } from './context';

/** `$refs`: the elements that have `c-ref`. A name that the island lacks is sought in those around it. */
export const refs: Magic = (_element, { apps }) => {
  const tables = apps.flatMap((app) => (app.refs ? [app.refs] : []));
  if (tables.length < 2) return tables[0] ?? {};
  return new Proxy(tables[0], {
    get: (_own, name: string) => tables.find((table) => table[name])?.[name],
  });
};
