/** Random SQL from rules. A rule's `{symbol}` is filled from that symbol's rules. */
import type { Random } from './random.js';

/** Rules as text: alternatives are parted by `;` or a line's end. */
export type Rules = Readonly<Record<string, string>>;

export interface Term {
  readonly symbol: string;
  readonly rule: string;
  readonly children: readonly Term[];
}

const SLOT = /\{(\w+)\}/g;
const NESTING_PERCENT = 45;
const WRONG_TYPE_PERCENT = 3;
/** Marks a rule that is only another name for some symbols, and so adds no depth. */
const ALIAS = /^\{\w+\}$/;

function alternatives(tables: readonly Rules[], symbol: string): string[] {
  const text = tables.map((rules) => rules[symbol] ?? '').join(';');
  return text.split(/\s*[;\n]\s*/).filter(Boolean);
}

export class Grammar {
  /** `leaves` end the recursion; `types` are the symbols that may now and then stand in for each other. */
  constructor(
    private readonly leaves: Rules,
    private readonly branches: readonly Rules[],
    private readonly types: readonly string[],
  ) {}

  /** A term that nests at most `depth` operations, and at least one if it may. */
  generate(symbol: string, depth: number, random: Random): Term {
    const [leaves, branches] = [alternatives([this.leaves], symbol), alternatives(this.branches, symbol)];
    const rule = random.pick(leaves.length === 0 || (depth > 0 && branches.length > 0) ? branches : leaves);
    if (rule === undefined) throw new Error(`There is no rule for {${symbol}}.`);
    return { ...this.fill(rule, depth, random), symbol };
  }

  /** A term from one given rule. */
  fill(rule: string, depth: number, random: Random): Term {
    const children = [...rule.matchAll(SLOT)].map(([, slot]) => {
      if (ALIAS.test(rule)) return this.generate(slot, depth, random);
      const isValue = this.types.includes(slot);
      const chosen = isValue && random.chance(WRONG_TYPE_PERCENT) ? random.pick(this.types) : slot;
      return this.generate(chosen, random.chance(NESTING_PERCENT) ? depth - 1 : 0, random);
    });
    return { symbol: '', rule, children };
  }

  /** Terms with one operation fewer, the smallest first. */
  *smaller(term: Term): Generator<Term> {
    const isValue = ({ symbol }: Term): boolean => this.types.includes(symbol);
    if (isValue(term) && !ALIAS.test(term.rule)) yield* term.children.map(unaliased).filter(isValue);
    for (const [position, child] of term.children.entries()) {
      const isOperation = isValue(child) && unaliased(child).children.length > 0;
      const [plainest] = isOperation ? alternatives([this.leaves], child.symbol) : [];
      const plain = plainest && !plainest.includes('{') ? [{ ...child, rule: plainest, children: [] }] : [];
      for (const other of [...plain, ...this.smaller(child)]) {
        yield { ...term, children: term.children.with(position, other) };
      }
    }
  }
}

function unaliased(term: Term): Term {
  return ALIAS.test(term.rule) ? unaliased(term.children[0]) : term;
}

export function textOf({ rule, children }: Term): string {
  let next = 0;
  return rule.replace(SLOT, () => textOf(children[next++]));
}
