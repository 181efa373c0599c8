import { afterAll, expect, it } from 'vitest';
import { startConnectServer } from '../../../scripts/spark-server.js';
import { SparkSession } from '../../index.js';

const ownServer = process.env.FLINTFRAME_TEST_REMOTE ? undefined : await startConnectServer();
const remote = SparkSession.builder.remote(process.env.FLINTFRAME_TEST_REMOTE ?? ownServer.url).create();

afterAll(async () => {
  remote.stop();
  await ownServer?.stop();
});

const readings = (session) =>
  session
    .range(0, 6000, 1, 3)
    .selectExpr('timestamp_seconds(id * 60) as at', 'if(id = 4321, 1e6, id * id % 10007) as v', 'string(id % 2) as k');

it.each([
  (df) => df.plot.line('at', 'v', { color: 'k' }),
  (df) => df.limit(5).plot.bar('k', 'v'),
  (df) => df.plot.scatter('at', 'v'),
  (df) => df.plot.hist('v', 200),
  (df) => df.plot.box('v', { precision: 1e-5 }),
])('%s is the same on a cluster', (plot) => {
  expect(plot(readings(remote)).spec).toEqual(plot(readings(SparkSession.builder.create())).spec);
});
