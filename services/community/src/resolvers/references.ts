/** Resolves the key of something that the catalog owns. A bad key rejects, as a throw would fail every other key too. */
export function referenceChecked(
  check: (id: string) => string,
): (key: { id: string }) => { id: string } | Promise<never> {
  return ({ id }) => {
    try {
      return { id: check(String(id)) };
    } catch (error) {
      return Promise.reject(error);
    }
  };
}
