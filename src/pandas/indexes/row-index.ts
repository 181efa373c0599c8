import { addMethodGroups, isProbe, onMissingMember } from '../../core/class-composition.js';
import { AttributeError } from '../../core/errors.js';
import { unsupportedMember } from '../../core/unsupported.js';
import { IndexClass } from '../pandas-object.js';
import { IndexStructure } from './structure.js';

/** The labels of the rows, in one level or several. */
export type Index = IndexStructure;

addMethodGroups(IndexClass, [IndexStructure]);

onMissingMember<Index>(IndexClass, (self, name) => {
  if (isProbe(name)) return undefined;
  unsupportedMember(self.nlevels > 1 ? 'ps.MultiIndex' : 'ps.Index', name);
  throw new AttributeError(`'Index' object has no attribute '${name}'`);
});
