/** A choice that this browser remembers. Where storage is blocked, nothing is remembered and nothing fails. */
export const stored = {
  get(name: string): string | null {
    try {
      return localStorage.getItem(`backline:${name}`);
    } catch {
      return null;
    }
  },
  set(name: string, value: string): void {
    try {
      localStorage.setItem(`backline:${name}`, value);
    } catch {}
  },
};
