/** Functions that build arrays, maps and structs. */
import { arrayType } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { unify } from '../../casts/cast.js';
import { nullAwareNode } from '../../expressions/row-wise.js';
import { siteText, type FunctionTable } from '../definition.js';

export const constructorFunctions: FunctionTable = {
  array(site) {
    const sql = siteText(site);
    const { type, nodes } = unify(site.args, sql, site.settings);
    const containsNull = nodes.some((node) => node.nullable);
    const compute = (...items: Datum[]): Datum => items;
    return nullAwareNode({ type: arrayType(type, containsNull), sql, children: nodes, nullable: false, compute });
  },
};
