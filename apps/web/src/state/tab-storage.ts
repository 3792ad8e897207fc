/** The tab's own storage. Where that is blocked or full, nothing is kept and nothing fails. */
export const tabStorage = {
  get(key: string): string | null {
    try {
      return sessionStorage.getItem(`footplate.${key}`);
    } catch {
      return null;
    }
  },
  /** Null removes it. Gives whether it worked. */
  set(key: string, value: string | null): boolean {
    try {
      if (value === null) sessionStorage.removeItem(`footplate.${key}`);
      else sessionStorage.setItem(`footplate.${key}`, value);
      return true;
    } catch {
      return false;
    }
  },
};
