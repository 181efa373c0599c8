/** Files that are longer than one piece. */
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SparkSession, type DataFrame } from '../../index.js';
import { capturedNotices, scratchFile } from './scratch-folder.test-support.js';

const spark = SparkSession.builder.getOrCreate();
const IDS = Array.from({ length: 40_000 }, (_, id) => id);
const column = (frame: DataFrame, name: string): unknown[] => frame.collect().map((row) => row[name]);

test('quoted line breaks and wide characters survive the cuts between pieces', () => {
  const notes = IDS.map((id) => `é${id}\n"日",本`);
  const text = notes.map((note, id) => `${id},"${note.replaceAll('"', '""')}"\n`).join('');
  for (const [encoding, content] of [
    ['UTF-8', text],
    ['UTF-16LE', Buffer.from(text, 'utf16le')],
  ] as const) {
    expect(column(spark.read.csv(scratchFile(content), { multiLine: true, escape: '"', encoding }), '_c1')).toEqual(
      notes,
    );
  }
});

test('a CRLF that straddles two pieces ends one line', () => {
  const long = 'x'.repeat(65_535);
  expect(column(spark.read.text(scratchFile(`${long}\r\ny\r\n`)), 'value')).toEqual([long, 'y']);
});

test('a type that changes in the last row applies to the first', () => {
  const text = `${IDS.map((id) => `00${id},${id},,2020-01-01,${id}\n`).join('')}x,0.5,true,2020-01-01 12:00:00,9007199254740993\n`;
  const frame = spark.read.csv(scratchFile(text), { inferSchema: true });
  expect(frame.dtypes.map(([, type]) => type)).toEqual(['string', 'double', 'boolean', 'timestamp', 'bigint']);
  expect(
    frame
      .select('_c0', '_c1', '_c2')
      .take(2)
      .map((row) => [...row]),
  ).toEqual([
    ['000', 0, null],
    ['001', 1, null],
  ]);
  expect((frame.first()?._c3 as Date).getTime()).toBe(Date.UTC(2020, 0, 1));
  expect(
    frame
      .select('_c4')
      .tail(2)
      .map((row) => row._c4),
  ).toEqual([39_999, 9007199254740993n]);
});

test('the first rows need only the start of a file, and inferred values are not parsed twice', () => {
  const path = scratchFile(IDS.map((id) => `${id},some text to fill the row\n`).join(''));
  const [plain, inferred] = [spark.read.csv(path), spark.read.csv(path, { inferSchema: true })];
  const reads = vi.spyOn(fs, 'readSync');
  onTestFinished(() => reads.mockRestore());
  expect(column(inferred, '_c0')).toEqual(IDS);
  expect(reads).not.toHaveBeenCalled();
  expect(plain.first()?._c0).toBe('0');
  expect(reads).toHaveBeenCalledOnce();
});

test('a file that has changed since inference is read again, and one that is gone is an error', () => {
  const path = scratchFile('1\n');
  const frame = spark.read.csv(path, { inferSchema: true });
  fs.writeFileSync(path, '22\n');
  expect(column(frame, '_c0')).toEqual([22]);
  fs.rmSync(path);
  expect(() => frame.collect()).toThrow('FAILED_READ_FILE.FILE_NOT_EXIST');
});

test('a large gzip file streams, and one that is cut short is an error', () => {
  capturedNotices();
  const stored = gzipSync(IDS.map((id) => `${id},${'x'.repeat(150)}\n`).join(''), { level: 0 });
  const frame = spark.read.csv(scratchFile(stored, 'a.csv.gz'), 'id int, text string');
  expect(column(frame, 'id')).toEqual(IDS);
  expect(frame.first()?.id).toBe(0);
  const cut = spark.read.text(scratchFile(stored.subarray(0, -1000), 'cut.gz'));
  expect(() => cut.count()).toThrow(/FAILED_READ_FILE.*unexpected end/);
});

test('a long read shows its progress on a terminal, and then erases it', () => {
  const frame = spark.read.text(scratchFile('x\n'.repeat(100_000)));
  let now = 0;
  const { isTTY } = process.stderr;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 2000));
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  process.stderr.isTTY = true;
  onTestFinished(() => {
    process.stderr.isTTY = isTTY;
    clock.mockRestore();
    write.mockRestore();
  });
  frame.count();
  expect(write.mock.calls[0][0]).toContain('Reading 32% of 1 MB: data.csv');
  expect(write.mock.lastCall?.[0]).toBe('\r\x1b[K');
});
