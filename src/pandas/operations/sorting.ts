import * as is from '../../core/checkers.js';
import { ValueError } from '../../core/errors.js';
import { optional } from '../../core/signature.js';
import type { Column } from '../../sql/column.js';
import * as arg from '../calling/arguments.js';
import { pandasOnly } from '../calling/flavors.js';
import type { InternalFrame } from '../model/internal-frame.js';

const flag = is.either(is.boolean, is.mapped(is.integer, Boolean));

export const ASCENDING = optional('ascending', is.either(flag, is.listOf(flag)), true);

export const NA_POSITION = optional('na_position', arg.choice('first', 'last'), 'last');

interface Sorting {
  readonly ascending: boolean | readonly boolean[];
  readonly na_position: 'first' | 'last';
  readonly ignore_index?: boolean;
}

export function sortedBy(internal: InternalFrame, keys: readonly Column[], sorting: Sorting): InternalFrame {
  const { ascending, na_position } = sorting;
  const directions = typeof ascending === 'boolean' ? keys.map(() => ascending) : ascending;
  if (directions.length !== keys.length) {
    throw new ValueError(`Length of ascending (${directions.length}) != length of by (${keys.length})`);
  }
  const sorted = internal.sorted(
    keys.map((key, at) => key[`${directions[at] ? 'asc' : 'desc'}_nulls_${na_position}`]()),
  );
  return sorting.ignore_index ? sorted.renumbered() : sorted;
}

/** Our sort is always stable, which every kind allows. */
export const SORT_KIND = pandasOnly('kind', is.string);
