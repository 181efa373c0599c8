/** Python's `csv` module, in its default dialect but for the delimiter, the quote and the end of a line. */
import { ValueError } from '../../../../core/errors.js';
import { lookUp, MISSING } from '../../builtins/dicts.js';
import { Dict } from '../../builtins/hashed-containers.js';
import { withSignature } from '../../calling.js';
import type { Dynamic } from '../../dynamic.js';
import { iter, list, next } from '../../protocols/iteration.js';
import { repr, str } from '../../text/printing.js';

/** A quoted field may run over several lines. A quote anywhere but at its start is plain text. */
function* rowsOf(lines: unknown, delimiter = ',', quote = '"'): Generator<string[]> {
  let fields: string[] = [];
  let field = '';
  let state: 'start' | 'plain' | 'quoted' | 'afterQuote' = 'start';
  for (const line of iter(lines)) {
    for (const character of line as string) {
      if (state === 'quoted') {
        if (character === quote) state = 'afterQuote';
        else field += character;
      } else if (character === quote && state !== 'plain') {
        if (state === 'afterQuote') field += quote;
        state = 'quoted';
      } else if (character === delimiter) {
        fields.push(field);
        [field, state] = ['', 'start'];
      } else if (character !== '\r' && character !== '\n') {
        [field, state] = [field + character, 'plain'];
      }
    }
    if (state === 'quoted') continue;
    yield state === 'start' && fields.length === 0 ? [] : [...fields, field];
    [fields, field, state] = [[], '', 'start'];
  }
  if (state === 'quoted') yield [...fields, field];
}

function dictReader(lines: unknown, names: unknown = null, delimiter?: string, quote?: string): Dynamic {
  const rows = rowsOf(lines, delimiter, quote);
  const fieldnames: string[] | null = names === null ? next(rows, null) : list(names);
  function* records(header: readonly string[]): Generator<Dict> {
    for (const row of rows) {
      const record = new Dict(header.map((name, i) => [name, row[i] ?? null]));
      if (row.length > header.length) record.set(null, row.slice(header.length));
      if (row.length > 0) yield record;
    }
  }
  return Object.assign(records(fieldnames ?? []), { fieldnames });
}

class Writer {
  constructor(
    private readonly file: Dynamic,
    private readonly delimiter = ',',
    private readonly quote = '"',
    private readonly lineEnd = '\r\n',
  ) {}

  writerow(row: unknown): number {
    const { delimiter, quote } = this;
    const texts = list(row).map((value) => str(value ?? ''));
    const fields = texts.map((text) => {
      const isAlone = text === '' && texts.length === 1;
      const needsQuotes = isAlone || [delimiter, quote, '\r', '\n'].some((special) => text.includes(special));
      return needsQuotes ? quote + text.split(quote).join(quote + quote) + quote : text;
    });
    return this.file.write(fields.join(delimiter) + this.lineEnd);
  }

  writerows(rows: unknown): void {
    for (const row of iter(rows)) this.writerow(row);
  }
}

class DictWriter extends Writer {
  constructor(
    readonly fieldnames: readonly unknown[],
    ...settings: ConstructorParameters<typeof Writer>
  ) {
    super(...settings);
  }

  writeheader(): number {
    return super.writerow(this.fieldnames);
  }

  override writerow(record: Dynamic): number {
    const others = list(record).filter((key) => !this.fieldnames.includes(key));
    if (others.length > 0)
      throw new ValueError(`dict contains fields not in fieldnames: ${others.map(repr).join(', ')}`);
    const values = this.fieldnames.map((name) => lookUp(record, name));
    return super.writerow(values.map((value) => (value === MISSING ? '' : value)));
  }
}

const READING = '*, delimiter?, quotechar?';
const WRITING = `${READING}, lineterminator?`;

export const csv = {
  reader: withSignature(`reader(csvfile, ${READING})`, (lines, ...dialect: []): Dynamic => rowsOf(lines, ...dialect)),
  DictReader: withSignature(`DictReader(f, fieldnames?, ${READING})`, dictReader),
  writer: withSignature(`writer(csvfile, ${WRITING})`, (file, ...dialect: []): Dynamic => new Writer(file, ...dialect)),
  DictWriter: withSignature(
    `DictWriter(f, fieldnames, ${WRITING})`,
    (file, names, ...dialect: []): Dynamic => new DictWriter(list(names), file, ...dialect),
  ),
};
