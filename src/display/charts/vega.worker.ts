/** Turns Vega-Lite specs into SVG. */
import { workerData } from 'node:worker_threads';
import type { TopLevelSpec } from 'vega-lite';
import type { Drawing, VegaChannel } from './vega.js';

const { port, answered } = workerData as VegaChannel;

/** Characters that XML has no way to write. */
const NOT_XML = /[^\t\n\r -\ufffd]/g;

/** A noncharacter, which no text has a use for. */
const MARK = '\uffff';

/** Vega keeps texts as the keys of plain objects, where a name such as `constructor` or `__proto__` derails it. */
function withInheritedNamesMarked(spec: TopLevelSpec): TopLevelSpec {
  const marked = (_key: string, value: unknown): unknown =>
    typeof value === 'string' && value in Object.prototype ? value + MARK : value;
  return JSON.parse(JSON.stringify(spec, marked)) as TopLevelSpec;
}

async function draw(spec: TopLevelSpec): Promise<string> {
  // Imported here so that a broken install is reported to the waiting thread.
  const [vega, { compile }] = await Promise.all([import('vega'), import('vega-lite')]);
  const errors: unknown[] = [];
  // Vega logs an error and goes on, which would leave a wrong picture.
  const logger = vega.logger(vega.Error, undefined, (_method, _level, [error]) => errors.push(error));
  const compiled = compile(withInheritedNamesMarked(spec), { logger }).spec;
  const view = new vega.View(vega.parse(compiled), { renderer: 'none', logger });
  const svg = await view.toSVG();
  view.finalize();
  if (errors.length > 0) throw errors[0];
  return svg.replaceAll(MARK, '').replace(NOT_XML, '\ufffd');
}

port.on('message', async (spec: TopLevelSpec) => {
  const drawing = await draw(spec).then(
    (svg): Drawing => ({ svg }),
    (error: unknown): Drawing => ({ failure: error instanceof Error ? error.message : String(error) }),
  );
  port.postMessage(drawing);
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
});
