import { addMethodGroups, onMissingMember } from '../../core/class-composition.js';
import { AttributeError, NotSupportedError, ValueError } from '../../core/errors.js';
import { simpleString } from '../../core/type-names.js';
import { missingMember } from '../model/missing-members.js';
import type { Series } from '../series/series.js';
import { StringBase } from './accessor-base.js';
import { StringCharacters } from './characters.js';
import { StringParts } from './parts.js';
import { StringSearching } from './searching.js';

/** Python's string methods, for each value of a Series. A missing value stays missing. */
export interface StringMethods extends StringCharacters, StringParts, StringSearching {}

const StringMethodsClass = class StringMethods extends StringBase {};

addMethodGroups(StringMethodsClass, [StringCharacters, StringParts, StringSearching]);

onMissingMember<StringMethods>(StringMethodsClass, (self, name) => {
  if (/^-?\d+$/.test(name)) return self.getitem(Number(name));
  return missingMember('StringMethods', self._series._internal.flavor, name);
});

export function stringMethods(series: Series): StringMethods {
  const { type } = series._slot;
  if (type.kind === 'binary') throw new NotSupportedError('.str on bytes');
  if (type.kind === 'string' || type.kind === 'array') return new StringMethodsClass(series) as StringMethods;
  const message = `Cannot call StringMethods on type ${simpleString(type)}`;
  throw series._internal.flavor === 'spark' ? new ValueError(message) : new AttributeError(message);
}
