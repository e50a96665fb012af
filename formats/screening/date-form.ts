interface DateParts {
  year?: string;
  month?: string;
  day?: string;
}

const TOKENS = new Map([
  ['YYYY', String.raw`(?<year>\d{4})`],
  ['MM', String.raw`(?<month>\d\d)`],
  ['M', String.raw`(?<month>\d\d?)`],
  ['DD', String.raw`(?<day>\d\d)`],
  ['D', String.raw`(?<day>\d\d?)`],
]);

function tokensOf(form: string): string[] {
  return form.match(/YYYY|MM?|DD?|./gs) ?? [];
}

/** The parts that a form such as `DD.MM.YYYY` has, as letters in alphabetical order: `DMY`. */
export function partsOfForm(form: string): string {
  const letters = tokensOf(form).flatMap((token) => (TOKENS.has(token) ? token.charAt(0) : []));
  return letters.sort().join('');
}

/** A `*` at the form's end stands for whatever follows, such as a time. */
export function partsReader(form: string): (text: string) => DateParts | undefined {
  const open = form.endsWith('*');
  const pieces = tokensOf(open ? form.slice(0, -1) : form).map(
    (token) => TOKENS.get(token) ?? token.replace(/[^\w]/g, '\\$&'),
  );
  const pattern = new RegExp(`^${pieces.join('')}${open ? '' : '$'}`);
  return (text) => pattern.exec(text)?.groups;
}

/** Reads a day of the calendar, and gives it as `2010-03-13`. */
export function dateReader(form: string): (text: string) => string | undefined {
  const read = partsReader(form);
  return (text) => {
    const { year, month, day } = read(text) ?? {};
    if (!year || !month || !day) return undefined;
    const date = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)));
    if (date.getUTCMonth() !== Number(month) - 1 || date.getUTCFullYear() !== Number(year)) return undefined;
    return `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  };
}

/** The day so many years and days away, both in ISO form. The 29th of February may become the 1st of March. */
export function shiftDate(date: string, years: number, days = 0): string {
  const [year = 0, month = 1, day = 1] = date.split('-').map(Number);
  return new Date(Date.UTC(year + years, month - 1, day + days)).toISOString().slice(0, 10);
}
