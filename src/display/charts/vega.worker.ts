/** Turns Vega-Lite specs into SVG. */
import { workerData } from 'node:worker_threads';
import type { TopLevelSpec } from 'vega-lite';
import type { Drawing, VegaChannel } from './vega.js';

const { port, answered } = workerData as VegaChannel;

/** Characters that XML has no way to write. */
const NOT_XML = /[^\t\n\r -\ufffd]/g;

async function draw(spec: TopLevelSpec): Promise<string> {
  // Imported here so that a broken install is reported to the waiting thread.
  const [vega, { compile }] = await Promise.all([import('vega'), import('vega-lite')]);
  const errors: unknown[] = [];
  // Vega logs an error and goes on, which would leave a wrong picture.
  const logger = vega.logger(vega.Error, undefined, (_method, _level, [error]) => errors.push(error));
  const view = new vega.View(vega.parse(compile(spec, { logger }).spec), { renderer: 'none', logger });
  const svg = await view.toSVG();
  view.finalize();
  if (errors.length > 0) throw errors[0];
  return svg.replace(NOT_XML, '\ufffd');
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
