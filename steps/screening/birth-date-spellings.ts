const MONTHS = [
  'j[aä]n',
  'feb',
  'm(?:är|aer|ar|rz)',
  'apr',
  'ma[iy]',
  'jun',
  'jul',
  'aug',
  'sep',
  'o[kc]t',
  'nov',
  'de[zc]',
];
const BETWEEN = '[-./_, ]{1,2}';

/** Finds a date in the usual German, English and ISO spellings. A month and year without the day do not count. */
export function spellingsOf(date: string): RegExp {
  const [yyyy = '', mm = '', dd = ''] = date.split('-');
  const yy = yyyy.slice(2);
  const year = `(?:${yyyy}|${yy})`;
  const named = `${MONTHS[Number(mm) - 1]}[a-z]*`;
  const month = `(?:0?${Number(mm)}|${named})`;
  const spellings = [
    `(?<!\\d)(?:${[dd, month, year].join(BETWEEN)}|${[month, dd, year].join(BETWEEN)})(?!\\d)`,
    `(?<!\\d)(?:${[year, month, dd].join(BETWEEN)}|${dd}${named}${year})(?!\\d)`,
    // As in "Thu Mar 24 00:00:00 CET 1955".
    `${named} ${dd} [\\d:]{8} [\\w+:]+ ${yyyy}`,
    // Bare digits, perhaps with a time behind them. Six could be a part of anything, so they must stand alone.
    `(?<!\\d)(?:${yyyy}${mm}${dd}|${dd}${mm}${yyyy}|${mm}${dd}${yyyy})(?:\\d{4}|\\d{6})?(?!\\d)`,
    `(?<![\\w.])(?:${yy}${mm}${dd}|${dd}${mm}${yy})(?!\\w)`,
  ];
  return new RegExp(spellings.join('|'), 'i');
}
