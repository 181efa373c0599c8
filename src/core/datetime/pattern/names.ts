/** The words that patterns write and read. Spark's are always American English. */

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');
export const DAY_NAMES = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
export const HALF_DAY_NAMES = ['AM', 'PM'];

/** Four pattern letters ask for whole names, and fewer for their first three letters. */
export function namesAtWidth(names: readonly string[], letterCount: number): readonly string[] {
  return letterCount === 4 ? names : names.map((name) => name.slice(0, 3));
}

export function eraNames(letterCount: number): readonly string[] {
  return letterCount === 4 ? ['Before Christ', 'Anno Domini'] : ['BC', 'AD'];
}

export function quarterNames(letterCount: number): readonly string[] {
  return letterCount === 4 ? ['1st', '2nd', '3rd', '4th'].map((nth) => `${nth} quarter`) : ['Q1', 'Q2', 'Q3', 'Q4'];
}
