import { mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compile } from 'vega-lite';
import { describe, expect, it } from 'vitest';
import { Chart, NotSupportedError, pd, ps } from '../../index.js';

const KINDS = ['line', 'area', 'bar', 'barh', 'pie', 'scatter', 'hist', 'box'];
const AWKWARD = ['a.b[0]', `it's "x" \\`, '<script>&</script>', '{{datum.x}} + 1', 'constructor', '__proto__'];

const asSvgText = (text) => `>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')}<`;
const frame = (x = 'x', y = 'y') =>
  ps.DataFrame(
    [
      [1, 2],
      [2, 5],
      [3, 4],
    ],
    { columns: [x, y] },
  );
const plot = (df, kind, options) => {
  const [x, y] = df.columns;
  return df.plot({ kind, y, ...(!['hist', 'box'].includes(kind) && { x }), ...options });
};

describe.each(KINDS)('%s', (kind) => {
  it.each([
    {},
    { subplots: true },
    { stacked: true },
    { stacked: false, logy: true, ylim: [1, 9], rot: 45, color: 'r', alpha: 0.5 },
  ])('with %j is plain JSON that Vega-Lite compiles without a warning', (options) => {
    const { spec } = plot(frame(), kind, options);
    const warnings = [];
    const note = (...words) => warnings.push(words);
    compile(spec, { logger: { level: () => 0, error: note, warn: note, info() {}, debug() {} } });
    expect(warnings).toEqual([]);
    expect(JSON.parse(JSON.stringify(spec))).toEqual(spec);
  });

  it.each(AWKWARD)('writes the name %s as text', (name) => {
    const svg = plot(kind === 'pie' ? frame(name, 'y') : frame('x', name), kind).toSVG();
    expect(svg).toContain(asSvgText(name));
    expect(svg).not.toMatch(/<script|NaN/);
  });

  it('draws a frame without rows', () => {
    expect(plot(frame().head(0), kind).toSVG()).toMatch(/^<svg/);
  });
});

it('writes labels and series as text', () => {
  const bars = ps.Series([1, 2, 3, 4, 5, 6], AWKWARD).plot.barh().toSVG();
  const lines = ps
    .DataFrame([[1, 2, 3, 4, 5, 6]], { columns: AWKWARD })
    .plot()
    .toSVG();
  for (const name of AWKWARD) expect([bars, lines]).toEqual(Array(2).fill(expect.stringContaining(asSvgText(name))));
});

it('leaves out what XML cannot hold', () => {
  expect(frame().plot({ title: 'a\x01b 😀' }).toSVG()).toContain('>a\ufffdb 😀<');
});

it('honours the size, the colours and the labels', () => {
  const chart = pd.Series([1, 2]).plot({ figsize: [5, 2], color: 'g', xlabel: 'Day' });
  chart.set_ylabel('kWh');
  expect(chart.spec).toMatchObject({ width: 360, height: 144 });
  expect(chart.toSVG()).toMatch(/>Day<.*>kWh<.*stroke="green"/);
  expect(() => chart.twinx()).toThrow(NotSupportedError);
});

it('colours series by name', () => {
  const svg = frame()
    .plot({ color: { y: 'red', x: 'navy' }, legend: false })
    .toSVG();
  expect(svg).toMatch(/stroke="navy".*stroke="red"/);
});

it('draws zero on a logarithmic axis', () => {
  expect(ps.Series([0, 10, 1000]).plot({ logy: true }).toSVG()).toMatch(/<path d="M0,320L320,\d/);
});

it('saves by extension, and the page loads nothing', () => {
  const folder = mkdtempSync(join(tmpdir(), 'flintframe-chart-'));
  const chart = frame().plot({ title: '</title><b>', color: 'url(other.svg)' });
  const saved = (name) => (chart.save(join(folder, name)), readFileSync(join(folder, name), 'utf8'));
  expect(saved('a.svg')).toBe(chart.toSVG());
  expect(JSON.parse(saved('a.json'))).toEqual(chart.spec);
  expect(saved('a.HTML')).toContain(chart.toSVG());
  expect(saved('a.html')).not.toMatch(/<b>|<script|href=|src=|url\(/);
  expect(() => saved('a.png')).toThrow(/\.svg, \.html or \.json/);
});

it('reports a spec that Vega cannot draw, and then draws the next', () => {
  expect(() => new Chart({ mark: 'line', transform: [{ filter: '(' }], data: { values: [] } }).toSVG()).toThrow(
    /could not draw/,
  );
  expect(frame().plot().toSVG()).toContain('mark-line');
});
