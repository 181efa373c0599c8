import { StoredScan } from '../../operators/scans/stored-scan.js';
import type { Rule } from '../rule.js';

/** Lists the files of each stored table, so that the other rules can choose among them. */
export const openTables: Rule = {
  name: 'open-tables',
  concerns: (operator) => operator instanceof StoredScan,
  apply: (plan) => plan.rewritten((operator) => (operator instanceof StoredScan ? operator.opened() : undefined)),
};
