import type * as Flechette from '@uwdata/flechette';
import { host } from '../../core/host.js';

export type ArrowType = Flechette.DataType;
export type ArrowField = Flechette.Field;
export type ArrowBatch = Flechette.Batch<unknown>;

let library: typeof Flechette | undefined;

/** The Arrow library, which loads on first use. */
export function flechette(): typeof Flechette {
  return (library ??= host.load<typeof Flechette>('@uwdata/flechette'));
}
