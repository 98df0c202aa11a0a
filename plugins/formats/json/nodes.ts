import type { DataNode } from '#api';

/** The members of the object or list under `key`. */
export function membersOf(nodes: DataNode[] | undefined, key: string): DataNode[] | undefined {
  const value = nodes?.findLast((node) => node.key === key)?.value;
  return typeof value === 'string' ? undefined : value;
}

export function textUnder(nodes: DataNode[] | undefined, key: string): string | undefined {
  const value = nodes?.findLast((node) => node.key === key)?.value;
  return typeof value === 'string' ? value : undefined;
}
