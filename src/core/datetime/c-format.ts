/** The directives of C's date formats that stand for several others, in the C locale. */
const SHORTHANDS: Readonly<Record<string, string>> = {
  F: '%Y-%m-%d',
  T: '%H:%M:%S',
  X: '%H:%M:%S',
  R: '%H:%M',
  r: '%I:%M:%S %p',
  D: '%m/%d/%y',
  x: '%m/%d/%y',
  c: '%a %b %e %H:%M:%S %Y',
};

export function withoutShorthands(format: string): string {
  return format.replace(/%(.)/g, (directive, letter: string) => SHORTHANDS[letter] ?? directive);
}
