import type * as Files from 'node:fs';
import { chartViewer } from '../../core/chart-viewer.js';
import * as is from '../../core/checkers.js';
import { isProbe, onMissingMember } from '../../core/class-composition.js';
import { NotSupportedError, PythonTypeError, ValueError } from '../../core/errors.js';
import { host } from '../../core/host.js';
import { INSPECT } from '../../core/python-repr.js';
import { pythonSignature, required } from '../../core/signature.js';
import { isPlainObject } from '../../core/value.js';
import { escapeHtml } from '../html.js';
import { displayInDeno } from '../notebook.js';
import { drawSvg } from './vega.js';

/** A Vega-Lite specification, as plain JSON. */
export interface ChartSpec {
  title?: string | { text: string; subtitle?: string | string[] };
  data?: { values?: Record<string, unknown>[]; [property: string]: unknown };
  encoding?: Record<string, Record<string, unknown>>;
  /** What each panel holds, where there are several. */
  spec?: ChartSpec;
  [property: string]: unknown;
}

const SAVE = pythonSignature('save', required('path', is.string));

/** The methods of matplotlib's Axes and of Plotly's Figure that only change the looks. */
const COSMETIC = /^(set|set_\w+|update_\w+|legend|grid|tick_params|ticklabel_format|invert_[xy]axis|margins)$/;

/** What `plot` gives: a Vega-Lite spec that holds its own data. */
export class Chart {
  readonly spec: ChartSpec;

  /** Takes any Vega-Lite spec, and copies it. */
  constructor(spec: ChartSpec) {
    if (!isPlainObject(spec)) throw new PythonTypeError('A Chart needs a Vega-Lite spec, as a plain object');
    this.spec = structuredClone(spec);
    chartViewer.made?.(this);
  }

  /** Draws the chart. Vega is loaded by the first call. */
  toSVG(): string {
    return drawSvg(this.spec);
  }

  /** A whole page, which holds no script and loads nothing. */
  toHTML(): string {
    return [
      '<!doctype html>',
      '<meta charset="utf-8">',
      '<meta name="viewport" content="width=device-width, initial-scale=1">',
      `<title>${escapeHtml(this.#title || 'Chart')}</title>`,
      '<style>:root { color-scheme: light dark; } svg { max-width: 100%; height: auto; }</style>',
      `${this.toSVG()}\n`,
    ].join('\n');
  }

  /** Writes the picture to a `.svg` or `.html` file, or the spec to a `.json` one. */
  save(path: string): void {
    const extension = /\.(svg|html|json)$/i.exec(SAVE.bind([path]).path)?.[1].toLowerCase();
    if (!extension) throw new ValueError(`A chart saves as .svg, .html or .json, so not as '${path}'`);
    const picture = (): string => (extension === 'svg' ? this.toSVG() : this.toHTML());
    host
      .load<typeof Files>('node:fs')
      .writeFileSync(path, extension === 'json' ? JSON.stringify(this.spec) : picture());
  }

  /** There is no window to open, so this only says how to see the chart. */
  show(): void {
    host.notice(`${this.toString()} is not shown here. To see it, call .save('chart.svg') or .save('chart.html').`);
  }

  set_title(text: string, _style?: object): void {
    const { title } = this.spec;
    this.spec.title = { ...(typeof title === 'object' && title), text: String(text) };
  }

  set_xlabel(text: string, _style?: object): void {
    this.#label('x', text);
  }

  set_ylabel(text: string, _style?: object): void {
    this.#label('y', text);
  }

  toString(): string {
    return this.#title ? `<Chart: ${this.#title}>` : '<Chart>';
  }

  [INSPECT](): string {
    return this.toString();
  }

  /** @internal */
  _toHtml(): string {
    return `<div>${this.toSVG()}</div>`;
  }

  get #title(): string {
    const { title } = this.spec;
    return String((typeof title === 'object' ? title.text : title) ?? '').trim();
  }

  #label(axis: 'x' | 'y', text: string): void {
    const channel = (this.spec.spec ?? this.spec).encoding?.[axis];
    if (channel) channel.title = String(text);
  }
}

displayInDeno(Chart);

onMissingMember<Chart>(Chart, (chart, name) => {
  if (isProbe(name)) return undefined;
  if (!COSMETIC.test(name)) throw new NotSupportedError(`Chart.${name}`);
  return (): Chart => {
    host.notice(`${name}() was skipped, as it changes only the looks of a chart.`);
    return chart;
  };
});
