/** Python's `json` module. JavaScript's would lose `1.0`, big integers and the order of keys. */
import { PythonTypeError, ValueError } from '../../../core/errors.js';
import { toLong } from '../../../core/long.js';
import { entries, isDict } from '../builtins/dicts.js';
import { Dict } from '../builtins/hashed-containers.js';
import { asFloat, isReal } from '../builtins/numbers.js';
import { sorted } from '../builtins/sequences.js';
import { withSignature } from '../calling.js';
import { indexOr, type Callback, type Dynamic } from '../dynamic.js';
import { isTuple } from '../protocols/comparison.js';
import { list } from '../protocols/iteration.js';
import { className, type } from '../protocols/types.js';
import { repr } from '../text/printing.js';

class JSONDecodeError extends ValueError {
  static override readonly lineage: readonly string[] = ['JSONDecodeError'];
}

const WORDS: Readonly<Record<string, string>> = {
  None: 'null',
  True: 'true',
  False: 'false',
  nan: 'NaN',
  inf: 'Infinity',
  '-inf': '-Infinity',
};

function dumps(
  root: unknown,
  indent: number | string | null = null,
  separators: string[] | null = null,
  sortsKeys = false,
  isAscii = true,
  fallback: Callback | null = null,
): string {
  const step = typeof indent === 'number' ? ' '.repeat(indent) : indent;
  const [comma, colon] = separators ?? [step === null ? ', ' : ',', ': '];
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const write = (given: unknown, margin: string): string => {
    const value = indexOr(given);
    if (typeof value === 'string') {
      return isAscii ? JSON.stringify(value).replace(/[\x80-\uffff]/g, escape) : JSON.stringify(value);
    }
    if (value === null || value === undefined || isReal(value)) return WORDS[repr(value)] ?? repr(value);
    const [inner, outer] = step === null ? ['', ''] : [`\n${margin}${step}`, `\n${margin}`];
    const joined = (parts: string[]): string => (parts.length === 0 ? '' : inner + parts.join(comma + inner) + outer);
    const nested = (item: unknown): string => write(item, margin + (step ?? ''));
    if (Array.isArray(value) || isTuple(value)) return `[${joined(list(value).map(nested))}]`;
    if (isDict(value)) {
      const values = new Dict(entries(value));
      const field = (key: unknown): string =>
        nested(typeof key === 'string' ? key : nested(key)) + colon + nested(values.get(key));
      return `{${joined((sortsKeys ? sorted(value) : list(value)).map(field))}}`;
    }
    if (fallback) return write(fallback(value), margin);
    throw new PythonTypeError(`Object of type ${className(type(value))} is not JSON serializable`);
  };
  return write(root, '');
}

const SCALAR =
  /^(?:"(?:[^"\\\n]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null|NaN|-?Infinity)/;

class Reader {
  #position = 0;

  constructor(private readonly text: string) {}

  document(): unknown {
    const value = this.#value();
    return this.#peek() === undefined ? value : this.#fail('Extra data');
  }

  #value(): unknown {
    if (this.#takes('[')) return this.#items(']', () => this.#value());
    if (this.#takes('{')) return new Dict(this.#items('}', () => this.#entry()));
    const [token] = SCALAR.exec(this.text.slice(this.#position)) ?? this.#fail('Expecting value');
    this.#position += token.length;
    if (/^["tfn]/.test(token)) return JSON.parse(token.replaceAll('\t', '\\t'));
    return /^-?\d+$/.test(token) ? toLong(BigInt(token)) : asFloat(Number(token));
  }

  #entry(): unknown[] {
    const key = this.#peek() === '"' ? this.#value() : this.#fail('Expecting property name enclosed in double quotes');
    return this.#takes(':') ? [key, this.#value()] : this.#fail("Expecting ':' delimiter");
  }

  #items<Item>(close: string, read: () => Item): Item[] {
    const items: Item[] = [];
    if (this.#takes(close)) return items;
    do items.push(read());
    while (this.#takes(','));
    return this.#takes(close) ? items : this.#fail("Expecting ',' delimiter");
  }

  #peek(): string | undefined {
    while (/[ \t\r\n]/.test(this.text.charAt(this.#position))) this.#position++;
    return this.text.at(this.#position);
  }

  #takes(character: string): boolean {
    const isNext = this.#peek() === character;
    if (isNext) this.#position++;
    return isNext;
  }

  #fail(problem: string): never {
    const lines = this.text.slice(0, this.#position).split('\n');
    throw new JSONDecodeError(
      `${problem}: line ${lines.length} column ${lines[lines.length - 1].length + 1} (char ${this.#position})`,
    );
  }
}

function loads(text: unknown): Dynamic {
  if (typeof text === 'string') return new Reader(text).document();
  throw new PythonTypeError(`the JSON object must be str, bytes or bytearray, not ${className(type(text))}`);
}

const OPTIONS = '*, indent?, separators?, sort_keys?, ensure_ascii?, default?';

export const json = {
  JSONDecodeError,
  loads,
  load: (file: Dynamic): Dynamic => loads(file.read()),
  dumps: withSignature(`dumps(obj, ${OPTIONS})`, dumps),
  dump: withSignature(
    `dump(obj, fp, ${OPTIONS})`,
    (value, file, ...options: []) => void file.write(dumps(value, ...options)),
  ),
};
