// Gregorian arithmetic without Date objects: it runs for every date of every record and knows no time zone.

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const DAYS_BEFORE_1970 = 719_162;

export function daysOf(year: number, month: number, day: number): number {
  const before = year - 1;
  const leapDays = Math.floor(before / 4) - Math.floor(before / 100) + Math.floor(before / 400);
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const inYear = (DAYS_BEFORE_MONTH[month - 1] ?? Number.NaN) + (isLeap && month > 2 ? 1 : 0) + day - 1;
  return before * 365 + leapDays + inYear - DAYS_BEFORE_1970;
}

export function daysInMonth(year: number, month: number): number {
  return daysOf(year, month + 1, 1) - daysOf(year, month, 1);
}

/** The MONDATUM value of a DATUM value. */
export function monthOfDay(days: number): number {
  const guess = Math.floor(days / 30.436875) + 1970 * 12;
  if (days < firstDayOf(guess)) return guess - 1;
  return days < firstDayOf(guess + 1) ? guess : guess + 1;
}

/** The DATUM value on which a MONDATUM value begins. */
export function firstDayOf(months: number): number {
  const year = Math.floor(months / 12);
  return daysOf(year, months - year * 12 + 1, 1);
}

// Several rules ask for the same age one after the other.
const lastAge = { birth: 0, day: 0, years: 0 };

export function completedYears(birth: number, day: number): number {
  if (birth === lastAge.birth && day === lastAge.day) return lastAge.years;
  const birthMonth = monthOfDay(birth);
  const month = monthOfDay(day);
  const isBeforeDayOfBirth = day - firstDayOf(month) < birth - firstDayOf(birthMonth);
  lastAge.birth = birth;
  lastAge.day = day;
  lastAge.years = Math.floor((month - birthMonth - (isBeforeDayOfBirth ? 1 : 0)) / 12);
  return lastAge.years;
}
