/** The first value of the field that is not null. */
export function firstKnown<Item, Name extends keyof Item>(items: Item[], name: Name): NonNullable<Item[Name]> | null {
  return items.find((item) => item[name] !== null)?.[name] ?? null;
}
