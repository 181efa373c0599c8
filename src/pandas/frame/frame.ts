import { addMethodGroups, onMissingMember } from '../../core/class-composition.js';
import type { Call } from '../../core/signature.js';
import { displayInDeno } from '../../display/notebook.js';
import { positionsUnder } from '../indexing/column-choice.js';
import type { Flavor } from '../model/internal-frame.js';
import { missingMember } from '../model/missing-members.js';
import { constructorOf, FrameClass, type Constructor } from '../model/pandas-object.js';
import type { Assignable } from '../operations/assignment.js';
import type { Series } from '../series/series.js';
import { SHARED_METHODS, type SharedMethods } from '../shared/shared-methods.js';
import { Applying } from './applying.js';
import { FrameColumns } from './columns.js';
import {
  frameFromArguments,
  frameFromDict,
  frameFromRecords,
  type FrameArguments,
  type FROM_DICT,
  type FROM_RECORDS,
} from './construction.js';
import { Correlations } from './correlations.js';
import { Expressions } from './expressions.js';
import { Info } from './info.js';
import { Merging } from './merging.js';
import { Pivoting } from './pivoting.js';
import { Records } from './records.js';
import { Renaming } from './renaming.js';
import { Reshaping } from './reshaping.js';
import { FrameStatistics } from './statistics.js';
import { FrameStructure } from './structure.js';

interface FrameMethods
  extends
    SharedMethods<DataFrame>,
    Applying,
    Correlations,
    Expressions,
    FrameColumns,
    FrameStatistics,
    FrameStructure,
    Info,
    Merging,
    Pivoting,
    Records,
    Renaming,
    Reshaping {}

/** Labelled columns over one index. `df.a` and `df['a']` are its column `a`, and `df['a'] = s` sets it. */
export type DataFrame = FrameMethods & { [column: string]: Series };

addMethodGroups(FrameClass, [
  ...SHARED_METHODS,
  Applying,
  Correlations,
  Expressions,
  FrameColumns,
  FrameStatistics,
  FrameStructure,
  Info,
  Merging,
  Pivoting,
  Records,
  Renaming,
  Reshaping,
]);

displayInDeno(FrameClass);

/** JavaScript turns the number in `df[0]` into text. */
function labelFor(self: DataFrame, name: string): string | number | undefined {
  return [name, Number(name)].find(
    (part) => String(part) === name && positionsUnder(self._internal, [part]).length > 0,
  );
}

onMissingMember<DataFrame>(
  FrameClass,
  (self, name) => {
    const label = labelFor(self, name);
    if (label !== undefined) return self.getitem(label);
    return missingMember('DataFrame', self._internal.flavor, name);
  },
  (self, name, value) => {
    self.setitem(labelFor(self, name) ?? name, value as Assignable);
    return true;
  },
);

export interface FrameConstructor extends Constructor<FrameArguments, DataFrame> {
  /** From a dict of columns; or with `orient: 'index'`, of rows. */
  from_dict(...args: Call<typeof FROM_DICT>): DataFrame;
  /** From rows, where `index` may name the columns that label them. */
  from_records(...args: Call<typeof FROM_RECORDS>): DataFrame;
}

export function frameConstructor(flavor: Flavor): FrameConstructor {
  return Object.assign(
    constructorOf(FrameClass, (args: FrameArguments) => frameFromArguments(args, flavor)),
    {
      from_dict: (...args: unknown[]) => frameFromDict(args, flavor),
      from_records: (...args: unknown[]) => frameFromRecords(args, flavor),
    },
  );
}

/** `ps.DataFrame({ a: [1, 2], b: [0.5, null] })`, with or without `new`. The data is copied. */
export const DataFrame = frameConstructor('spark');
