type ParentFields<Name extends string> = {
  [Field in Name]: <Parent extends { readonly [Key in Field]?: unknown }>(parent: Parent) => Parent[Field];
};

/**
 * Resolvers for the fields that the parent already holds under the same name. Listing them lets the compiler check
 * each one, and lets a service tell at start which fields of its SDL have no resolver yet.
 */
export function fromParent<const Name extends string>(...names: Name[]): ParentFields<Name> {
  const entries = names.map((name) => [name, (parent: Record<Name, unknown>) => parent[name]]);
  return Object.fromEntries(entries) as ParentFields<Name>;
}
