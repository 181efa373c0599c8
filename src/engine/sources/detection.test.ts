import { describe, expect, onTestFinished, test } from 'vitest';
import { SparkSession, type DataFrame } from '../../index.js';
import { capturedNotices, scratchFile } from './scratch-folder.test-support.js';

const spark = SparkSession.builder.getOrCreate();
const PLAIN = 'town,rain,days\nZürich,1234.5,3\n€ville,-0.25,12\n';
const ROWS = [
  { town: 'Zürich', rain: 1234.5, days: 3 },
  { town: '€ville', rain: -0.25, days: 12 },
];

const rowsOf = (frame: DataFrame): unknown[] => frame.collect().map((row) => row.asDict());
const read = (content: string | Uint8Array, options = {}): DataFrame =>
  spark.read.csv(scratchFile(content), { header: true, inferSchema: true, ...options });
const bytes = (text: string): Buffer => Buffer.from(text, 'latin1');
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');
const utf32 = (text: string): Uint8Array => new Uint8Array(Uint32Array.from(text, (c) => c.codePointAt(0)!).buffer);

describe('a file saved another way gives the same rows, and says what was assumed', () => {
  test.each<[string, string | Uint8Array, string[]]>([
    ['plain', PLAIN, []],
    ['UTF-8 mark', `\ufeff${PLAIN}`, []],
    ['CR line ends', PLAIN.replaceAll('\n', '\r'), []],
    ['UTF-16LE', utf16(`\ufeff${PLAIN}`), ['encoding="UTF-16LE"']],
    ['UTF-16BE', utf16(`\ufeff${PLAIN}`).swap16(), ['encoding="UTF-16BE"']],
    ['UTF-16 without a mark', utf16(PLAIN), ['encoding="UTF-16LE"']],
    ['UTF-32', utf32(`\ufeff${PLAIN}`), ['encoding="UTF-32LE"']],
    ['Windows-1252', bytes(PLAIN.replace('€', '\x80')), ['encoding="windows-1252"']],
    ['tabs', PLAIN.replaceAll(',', '\t'), ['sep="\\t"']],
    ['decimal commas', 'town;rain;days\r\nZürich;1.234,5;3\r\n€ville;-0,25;12\r\n', ['sep=";"', 'decimal=","']],
    ["Excel's sep line", `sep=;\n${PLAIN.replaceAll(',', ';')}`, ['sep=";"', 'skipRows="1"']],
    ['a title', `Rain by town\n\n${PLAIN}`, ['skipRows="1"']],
    ['a padded title', `Rain by town,,\n,,\n${PLAIN}`, ['skipRows="2"']],
    ['a title with a comma', `Rain, by town\n${PLAIN.replaceAll(',', ';')}`, ['sep=";"', 'skipRows="1"']],
    ['empty rows', `${PLAIN.replace('\n€', '\n,,\n€')},,\n`, ['skipEmptyRows="true"']],
  ])('%s', (_, content, assumed) => {
    const notices = capturedNotices();
    expect(rowsOf(read(content))).toEqual(ROWS);
    expect(notices).toEqual(assumed.map((option) => expect.stringContaining(`assumed ${option}`)));
  });

  test.each([
    ['windows-1251', '\xcc\xee\xf1\xea\xe2\xe0', 'Москва'],
    ['shift_jis', '\x93\x8c\x8b\x9e\x83\x5e\x83\x8f\x81\x5b', '東京タワー'],
    ['euc-kr', '\xbc\xad\xbf\xef\xbd\xc3', '서울시'],
    ['gbk', '\xb1\xb1\xbe\xa9\xca\xd0', '北京市'],
  ])('%s', (charset, stored, text) => {
    const notices = capturedNotices();
    expect(rowsOf(read(bytes(`town\n${stored}\n`)))).toEqual([{ town: text }]);
    expect(notices).toEqual([expect.stringContaining(`encoding="${charset}"`)]);
  });

  test('a code page that shows only far into the file', () => {
    capturedNotices();
    expect(read(bytes(`town\n${'Bern\n'.repeat(50_000)}Z\xfcrich\n`)).tail(1)[0].town).toBe('Zürich');
  });

  test('JSON and text are decoded in the same way', () => {
    capturedNotices();
    expect(rowsOf(spark.read.json(scratchFile(utf16('\ufeff{"a":"é"}\r\n'))))).toEqual([{ a: 'é' }]);
    expect(rowsOf(spark.read.text(scratchFile(bytes('caf\xe9\n'))))).toEqual([{ value: 'café' }]);
  });
});

describe('a file that Spark reads well is left alone', () => {
  test.each([
    ['lists in a cell', 'name,tags\nx,a;b;c\ny,1;2;3\nz,4;5;6\n', ['name', 'tags']],
    ['one column of lists', 'tags\na;b\nc;d\ne;f\n', ['tags']],
    ['an unnamed index', ',name\nr1,x\nr2,5\nr3,6\n', ['_c0', 'name']],
    ['a trailing separator', 'n,\n1,\n2,\n', ['n', '_c1']],
    ['a short header', 'a,b\nx,y,z\n1,2,3\n4,5,6\n', ['a', 'b']],
  ])('%s', (_, content, columns) => {
    const notices = capturedNotices();
    expect(read(content).columns).toEqual(columns);
    expect(notices.filter((notice) => notice.includes('assumed'))).toEqual([]);
  });

  test('a row of nulls in a part file', () => {
    expect(spark.read.csv(scratchFile('a,b\n,\n', 'part-00000.csv'), { header: true }).count()).toBe(1);
  });
});

describe('what is ambiguous stays as Spark reads it, with the cause named', () => {
  test.each([
    ['a,b\n01/02/2024,1\n', '01/02/2024', "dateFormat='d/M/yyyy' or 'M/d/yyyy'"],
    ['a,b\n31.01.2024,1\n', '31.01.2024', "dateFormat='d.M.yyyy'"],
    ['a,b\n2024/01/31,1\n', '2024/01/31', 'not an ISO date'],
    ['a,b\n"1,234",1\n', '1,234', 'decimals or thousands'],
    ['a,b\n(1.5),1\n', '(1.5)', 'not a plain number'],
    ['a,b\nn/a,1\n2,1\n3,1\n4,1\n', 'n/a', 'nullValue'],
    ['a,b\n"x ""y""",1\n', '"x ""y"""', `escape='"'`],
    ['a,b\n"x\ny",1\n', 'x', 'multiLine=true'],
    ['a, b\nx, y\n', 'x', 'ignoreLeadingWhiteSpace'],
  ])('%j', (content, value, advice) => {
    const notices = capturedNotices();
    expect(read(content).first()?.a).toBe(value);
    expect(notices).toContainEqual(expect.stringContaining(advice));
  });

  test('JSON over several lines, and the place of a syntax error', () => {
    const notices = capturedNotices();
    spark.read.json(scratchFile('[\n{"a":1}\n]'));
    spark.read.json(scratchFile('[\n{"a":1},\n]'), { multiLine: true });
    expect(notices).toEqual([expect.stringContaining('multiLine=true'), expect.stringContaining('line 3, at "]"')]);
  });
});

test('an option that is given wins', () => {
  capturedNotices();
  expect(read('a;b\n1;2\n', { sep: ',' }).columns).toEqual(['a;b']);
  expect(read(bytes('a\n\xe9\n'), { encoding: 'UTF-8' }).first()?.a).toBe('\ufffd');
  expect(read('a;b\n1,5;2\n', { decimal: '.' }).first()?.a).toBe('1,5');
  expect(read('a,b\n,\n', { skipEmptyRows: false }).count()).toBe(1);
});

test('one setting turns detection off', () => {
  const notices = capturedNotices();
  spark.conf.set('spark.flintframe.files.detect', 'false');
  onTestFinished(() => spark.conf.unset('spark.flintframe.files.detect'));
  expect(rowsOf(read(bytes('a;b\n\xe9;2\n')))).toEqual([{ 'a;b': '\ufffd;2' }]);
  expect(notices).toEqual([]);
});

test('malformed rows are counted once', () => {
  const notices = capturedNotices();
  const frame = spark.read.csv(scratchFile('1\nx\ny\n'), 'a int', { mode: 'DROPMALFORMED' });
  frame.collect();
  frame.collect();
  expect(notices).toEqual([expect.stringContaining('2 malformed rows were dropped')]);
});

test('a workbook is not read as text', () => {
  expect(() => read(bytes('PK\x03\x04\x14\0'))).toThrow(/Excel workbook/);
});
