/** The arguments that size a list. Bounding them makes a query's cost known before it runs. */
export const LIST_SIZE_ARGUMENTS: readonly string[] = ['limit', 'first'];
export const MAX_LIST_SIZE = 200;

export function isListSize(value: unknown): value is number {
  return typeof value === 'number' && value >= 1 && value <= MAX_LIST_SIZE;
}
