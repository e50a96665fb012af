/** An error is a contradiction. A warning is lawful but probably not meant, or is not checked. */
export interface Remark {
  level: 'error' | 'warning';
  place: string;
  text: string;
}

/** The remarks whose text is given. It lets a check be written as `isWrong && 'text'`. */
export function remarks(level: Remark['level'], place: string, ...texts: (string | false | undefined)[]): Remark[] {
  return texts.flatMap((text) => (text ? [{ level, place, text }] : []));
}

/** `text` followed by the first few of `items`, or nothing where there are none. */
export function naming(text: string, items: readonly string[]): string | undefined {
  if (items.length === 0) return undefined;
  const shown = items.slice(0, 5).map((item) => `'${item}'`);
  return `${text}: ${shown.join(', ')}${items.length > 5 ? ` and ${items.length - 5} more` : ''}`;
}
