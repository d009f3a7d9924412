// Reading and writing nested settings by dotted key, such as `limits.maxUsers`.

export type Tree = Record<string, unknown>;

export function isTree(value: unknown): value is Tree {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function valueAt(tree: unknown, key: string): unknown {
  return key.split('.').reduce((node, name) => (isTree(node) ? node[name] : undefined), tree);
}

/** A copy of the tree with the values put in. */
export function withValues(tree: Tree, values: Readonly<Record<string, unknown>>): Tree {
  return Object.entries(values).reduce(
    (result, [key, value]) => withValue(result, key.split('.'), value),
    tree,
  );
}

function withValue(node: unknown, [name = '', ...rest]: string[], value: unknown): Tree {
  const tree = isTree(node) ? node : {};
  return { ...tree, [name]: rest.length > 0 ? withValue(tree[name], rest, value) : value };
}
