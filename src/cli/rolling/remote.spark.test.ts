import { afterAll, expect, test } from 'vitest';
import { startConnectServer } from '../../../scripts/spark-server.js';
import { project } from '../project.test-support.js';

const ownServer = process.env.FLINTFRAME_TEST_REMOTE ? undefined : await startConnectServer();
afterAll(() => ownServer?.stop());

const url = process.env.FLINTFRAME_TEST_REMOTE ?? ownServer.url;
const METER = 'day,site,kwh\n2024-03-06,a,9\n2024-03-01,a,12.50\n2024-03-01,b,1\n2024-03-09,a,11\n2024-03-02,,\n';

test.each(['-w 2 -q 0.5,1 --stat mean', '-w 7D -q 0.25 --by site --interpolation linear'])(
  'rolling %s writes the same on a cluster',
  (flags) => {
    const { flintframe } = project({ 'm.csv': METER });
    const args = ['rolling', 'm.csv', '-c', 'kwh', ...flags.split(' ')];
    const [here, there] = [flintframe(...args), flintframe(...args, '--remote', url)];
    expect(here.stdout.split('\n')).toHaveLength(7);
    expect([there.stderr, there.stdout]).toEqual(['', here.stdout]);
  },
);
