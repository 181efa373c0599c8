import type { Relation } from '../../plan/relation.js';

/** Numbers what is compared by identity: tables of data, and functions. */
const identities = new WeakMap<object, number>();
let identityCount = 0;

function identityOf(value: object): number {
  if (!identities.has(value)) identities.set(value, identityCount++);
  return identities.get(value) as number;
}

const RELATION_KEYS = ['input', 'left', 'right', 'source', 'query'];

/** Text that is equal for two plans of the same steps on the same data. The last step may name its columns otherwise. */
export function planFingerprint(root: Relation): string {
  const numbers = new Map<string, number>();
  const known = new Map<unknown, number>();
  const numberOf = (relation: unknown): number => {
    if (known.has(relation)) return known.get(relation) as number;
    const text = JSON.stringify(relation, (key, value: unknown) => {
      if (RELATION_KEYS.includes(key) && typeof value === 'object') return numberOf(value);
      if (key === 'table' || typeof value === 'function') return identityOf(value as object);
      if (typeof value === 'number' || typeof value === 'bigint') return String(value);
      return key === 'names' && relation === root ? undefined : value;
    });
    if (!numbers.has(text)) numbers.set(text, numbers.size);
    known.set(relation, numbers.get(text) as number);
    return numbers.get(text) as number;
  };
  // Numbering from the bottom keeps a long chain off the stack.
  const chain = [root];
  for (const relation of chain) if ('input' in relation && relation.input) chain.push(relation.input);
  for (const relation of chain.reverse()) numberOf(relation);
  return [...numbers.keys()].join('\n');
}
