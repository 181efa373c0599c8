/** Rewrites a Java regular expression as a JavaScript one, or refuses where the two would match differently. */
import { readAnchor } from './anchors.js';
import { readCharacterMatcher } from './character-set.js';
import { Scanner } from './scanner.js';

export interface Translation {
  /** For the `u` flag. */
  readonly source: string;
  /** JavaScript's number for each of Java's groups, from group 0. */
  readonly groups: readonly number[];
  readonly names: ReadonlyMap<string, number>;
  /** Groups that a later round of a repetition may skip. Java keeps what they held, and JavaScript forgets it. */
  readonly forgetful: ReadonlySet<number>;
  /** Needs the `i` flag, which is the only way to make a back reference ignore case. */
  readonly ignoresCase: boolean;
}

/** Marks a capturing group until `numberGroups` runs: `g` and Java's number, or `a` for one of our own. */
const GROUP_MARK = /\(<([ga]\d+)>|\\k<([ga]\d+)>/g;

class Translator {
  private groupCount = 0;
  private atomicCount = 0;
  private lookbehindDepth = 0;
  private readonly names = new Map<string, number>();
  private readonly closed = new Set<number>();
  /** Closed groups that a match may have passed by. */
  private readonly skippable = new Set<number>();
  private readonly forgetful = new Set<number>();
  private hasCaselessReference = false;
  private hasCaseSensitivePart = false;

  constructor(private readonly scanner: Scanner) {}

  translate(): Translation {
    const marked = this.alternatives();
    const { scanner, names, forgetful, hasCaselessReference } = this;
    if (scanner.upcoming() !== '') throw scanner.invalid('a closing parenthesis has no opening one');
    if (hasCaselessReference && this.hasCaseSensitivePart) {
      throw scanner.unsupported('a back reference under (?i) beside case-sensitive parts');
    }
    return { ...numberGroups(marked), names, forgetful, ignoresCase: hasCaselessReference };
  }

  private groupsAfter(count: number): number[] {
    return Array.from({ length: this.groupCount - count }, (_, offset) => count + offset + 1);
  }

  private alternatives(): string {
    const before = this.groupCount;
    const choices = [this.sequence()];
    while (this.scanner.take('|')) choices.push(this.sequence());
    if (choices.length > 1) for (const group of this.groupsAfter(before)) this.skippable.add(group);
    return choices.join('|');
  }

  private sequence(): string {
    let source = '';
    while (/^[^|)]/.test(this.scanner.upcoming())) source += this.repetition();
    return source;
  }

  private repetition(): string {
    const { scanner } = this;
    const before = this.groupCount;
    const atom = this.atom();
    const quantifier = scanner.match(/^(?:[?*+]|\{(\d+)(?:,(\d*))?\})/);
    if (!quantifier) {
      if (scanner.upcoming().startsWith('{')) throw scanner.invalid('a brace opens no repetition');
      return atom;
    }
    const [text, min, max] = quantifier;
    if (max && Number(max) < Number(min)) throw scanner.invalid(`${text} runs backwards`);
    const repeats = text !== '?' && Number(max ?? min) !== 1;
    for (const group of this.groupsAfter(before)) {
      if (repeats && this.skippable.has(group)) this.forgetful.add(group);
      if (text === '?' || text === '*' || Number(min) === 0) this.skippable.add(group);
    }
    const greedy = `(?:${atom})${text}`;
    if (scanner.take('?')) return `${greedy}?`;
    return scanner.take('+') ? this.atomic(greedy) : greedy;
  }

  private atom(): string {
    const { scanner } = this;
    if (scanner.match(/^[?*+]/)) throw scanner.invalid('a quantifier has nothing to repeat');
    if (scanner.upcoming().startsWith('{')) return '';
    if (scanner.take('(')) return this.group();
    this.hasCaseSensitivePart ||= !scanner.flags.has('i');
    return this.backReference() ?? readAnchor(scanner) ?? readCharacterMatcher(scanner);
  }

  private group(): string {
    const { scanner } = this;
    const outerFlags = scanner.flags;
    const setting = scanner.match(/^\?([idmsuxU]*)(?:-([idmsuxU]*))?([:)])/);
    if (setting) {
      const [, on, off = '', end] = setting;
      scanner.flags = new Set([...outerFlags, ...on].filter((flag) => !off.includes(flag)));
      if (end === ')') return '';
    }
    const source = setting ? `(?:${this.alternatives()})` : this.groupBody();
    if (!scanner.take(')')) throw scanner.invalid('a group is not closed');
    scanner.flags = outerFlags;
    return source;
  }

  private groupBody(): string {
    const { scanner } = this;
    if (scanner.take('?>')) return this.atomic(this.alternatives());
    const lookaround = scanner.match(/^\?(<?)[=!]/);
    if (lookaround) {
      this.lookbehindDepth += lookaround[1].length;
      const body = this.alternatives();
      this.lookbehindDepth -= lookaround[1].length;
      return `(${lookaround[0]}${body})`;
    }
    const group = ++this.groupCount;
    const name = scanner.match(/^\?<([A-Za-z][A-Za-z\d]*)>/)?.[1];
    if (name && this.names.has(name)) throw scanner.invalid(`two groups are named ${name}`);
    if (name) this.names.set(name, group);
    else if (scanner.take('?')) throw scanner.invalid('Java has no such kind of group');
    const body = this.alternatives();
    this.closed.add(group);
    return `(<g${group}>${body})`;
  }

  /** A lookahead never gives back what it matched, so capturing in one and then consuming the capture is atomic. */
  private atomic(source: string): string {
    if (this.lookbehindDepth > 0) throw this.scanner.unsupported('atomic matching inside a lookbehind');
    const mark = `a${this.atomicCount++}`;
    return `(?:(?=(<${mark}>${source}))\\k<${mark}>)`;
  }

  private backReference(): string | undefined {
    const { scanner } = this;
    const found = scanner.match(/^\\(?:([1-9])|k<(\w+)>)/);
    if (!found) return undefined;
    let group = found[1] ? Number(found[1]) : this.names.get(found[2]);
    if (group === undefined) throw scanner.invalid(`no group is named ${found[2]}`);
    // Further digits belong to the number only while there is such a group.
    while (found[1] && group * 10 + parseInt(scanner.upcoming()[0]) <= this.groupCount) {
      group = group * 10 + Number(scanner.match(/^\d/));
    }
    // Such a reference fails in Java, and matches the empty string in JavaScript.
    if (!this.closed.has(group) || this.skippable.has(group)) {
      throw scanner.unsupported('a back reference to a group that may not have matched');
    }
    this.hasCaselessReference ||= scanner.flags.has('i');
    return `\\k<g${group}>`;
  }
}

/** Our own groups are made around ones that are already written, so numbers can be given only at the end. */
function numberGroups(marked: string): Pick<Translation, 'source' | 'groups'> {
  const marks = ['g0'];
  const source = marked.replace(GROUP_MARK, (_, opened?: string, referred?: string) => {
    if (!opened) return `(?:\\${marks.indexOf(referred as string)})`;
    marks.push(opened);
    return '(';
  });
  return { source, groups: marks.flatMap((mark, position) => (mark.startsWith('g') ? [position] : [])) };
}

/** `caller` is the SQL function to name in an error. */
export function translateRegex(pattern: string, caller: string): Translation {
  return new Translator(new Scanner(pattern, caller)).translate();
}
