/** Cuts a page from up to `limit + 1` items; the one too many only shows that there is a next page. */
export function pageOf<T>(items: T[], limit: number, cursorOf: (item: T) => string): Page<T> {
  const last = items.length > limit ? items[limit - 1] : undefined;
  return { items: items.slice(0, limit), next: last === undefined ? null : cursorOf(last) };
}

export interface Page<T> {
  items: T[];
  next: string | null;
}
