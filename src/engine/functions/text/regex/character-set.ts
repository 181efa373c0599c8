/** The parts of a Java regular expression that match one character. */
import { propertyItems, shorthandItems } from './named-classes.js';
import { codeOf, type Scanner } from './scanner.js';

/** A union. JavaScript's brackets cannot nest or intersect, so what will not go into `items` is a matcher of its own. */
interface CharacterSet {
  readonly items: string;
  readonly matchers: readonly string[];
}

const EMPTY: CharacterSet = { items: '', matchers: [] };
const LAST_CASED = 0x1e943;

function matcherOf({ items, matchers }: CharacterSet): string {
  const choices = items === '' && matchers.length > 0 ? matchers : [`[${items}]`, ...matchers];
  // A lookahead is never backtracked into, so overlapping choices cannot make a repetition exponential.
  return choices.length === 1 ? choices[0] : `(?:(?=${choices.join('|')})[^])`;
}

function union(left: CharacterSet, right: CharacterSet): CharacterSet {
  return { items: left.items + right.items, matchers: [...left.matchers, ...right.matchers] };
}

function intersection(left: CharacterSet, right: CharacterSet): CharacterSet {
  if (left === EMPTY || right === EMPTY) return left === EMPTY ? right : left;
  return { items: '', matchers: [`(?:(?=${matcherOf(left)})${matcherOf(right)})`] };
}

function complement(set: CharacterSet): CharacterSet {
  return { items: '', matchers: [set.matchers.length === 0 ? `[^${set.items}]` : `(?:(?!${matcherOf(set)})[^])`] };
}

export function escapeCode(code: number): string {
  return `\\u{${code.toString(16)}}`;
}

/** Java's `(?i)` pairs only ASCII letters, unless `(?u)` or `(?U)` is on too. */
function range(first: number, last: number, { flags }: Scanner): CharacterSet {
  let items = first === last ? escapeCode(first) : `${escapeCode(first)}-${escapeCode(last)}`;
  if (!flags.has('i')) return { items, matchers: [] };
  const lastFolded = flags.has('u') || flags.has('U') ? LAST_CASED : 127;
  for (let code = first; code <= Math.min(last, lastFolded); code++) {
    const character = String.fromCodePoint(code);
    for (const other of [character.toUpperCase(), character.toLowerCase()]) {
      if (other !== character && other.length === character.length) items += escapeCode(codeOf(other));
    }
  }
  return { items, matchers: [] };
}

/** `\d`, `\p{L}` and their kin. A capital letter means the complement. */
function namedClass(scanner: Scanner): CharacterSet | undefined {
  const found = scanner.match(/^\\(?:([dDsSwWhHvV])|([pP])(?:\{([^}]*)\}|([A-Z])))/);
  if (!found) return undefined;
  const letter = found[1] ?? found[2];
  const items = found[1] ? shorthandItems(letter, scanner) : propertyItems(found[3] ?? found[4], scanner);
  return letter < 'a' ? complement({ items, matchers: [] }) : { items, matchers: [] };
}

function characterOrRange(scanner: Scanner): CharacterSet {
  const first = scanner.character();
  const last = scanner.match(/^-(?![[\]])/) ? scanner.character() : first;
  if (last < first) throw scanner.invalid('a range runs backwards');
  return range(first, last, scanner);
}

function bracketed(scanner: Scanner): CharacterSet | undefined {
  if (!scanner.take('[')) return undefined;
  const isNegated = scanner.take('^');
  let settled = EMPTY;
  let operand = EMPTY;
  // A closing bracket that comes first is a plain character.
  do {
    if (scanner.take('&&')) [settled, operand] = [intersection(settled, operand), EMPTY];
    else operand = union(operand, bracketed(scanner) ?? namedClass(scanner) ?? characterOrRange(scanner));
  } while (!scanner.take(']'));
  const set = intersection(settled, operand);
  return isNegated ? complement(set) : set;
}

/** Reads a bracket expression, a named class or a plain character, and gives JavaScript's form of it. */
export function readCharacterMatcher(scanner: Scanner): string {
  const set = bracketed(scanner) ?? namedClass(scanner);
  if (set) return matcherOf(set);
  const code = scanner.character();
  return scanner.flags.has('i') ? matcherOf(range(code, code, scanner)) : escapeCode(code);
}
