import { addMethodGroups, onMissingMember } from '../../core/class-composition.js';
import { displayInDeno } from '../../display/notebook.js';
import type { Flavor } from '../model/internal-frame.js';
import { missingMember } from '../model/missing-members.js';
import { constructorOf, SeriesClass, type Constructor } from '../model/pandas-object.js';
import { SHARED_METHODS, type SharedMethods } from '../shared/shared-methods.js';
import { Accessors } from './accessors.js';
import { seriesFromArguments, type SeriesArguments } from './construction.js';
import { Counting } from './counting.js';
import { SeriesLayout } from './layout.js';
import { Mapping } from './mapping.js';
import { Pairing } from './pairing.js';
import { Searching } from './searching.js';
import { SeriesStructure } from './structure.js';
import { SeriesValues } from './values.js';

/** One labelled column. An interface, so that the method groups can refer to it. */
export interface Series
  extends
    SharedMethods<Series>,
    Accessors,
    Counting,
    Mapping,
    Pairing,
    Searching,
    SeriesLayout,
    SeriesStructure,
    SeriesValues {}

addMethodGroups(SeriesClass, [
  ...SHARED_METHODS,
  Accessors,
  Counting,
  Mapping,
  Pairing,
  Searching,
  SeriesLayout,
  SeriesStructure,
  SeriesValues,
]);

displayInDeno(SeriesClass);

onMissingMember<Series>(SeriesClass, (self, name) => {
  if (/^-?\d+$/.test(name)) return self.getitem(Number(name));
  return missingMember('Series', self._internal.flavor, name);
});

export function seriesConstructor(flavor: Flavor): Constructor<SeriesArguments, Series> {
  return constructorOf(SeriesClass, (args) => seriesFromArguments(args, flavor));
}

/** `ps.Series([4, 3, 5], { name: 'kwh' })`, with or without `new`. The data is copied. */
export const Series = seriesConstructor('spark');
