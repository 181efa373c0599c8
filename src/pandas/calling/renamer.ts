import * as is from '../../core/checkers.js';
import { labelOf, sameLabel, type Name } from '../model/labels.js';
import * as arg from './arguments.js';

/** New labels for old: a function, or the entries of a dict. */
export type Mapper = ((name: Name) => Name) | [from: Name, to: Name][];

export const renamer = is.either(is.callable<(name: never) => Name>(), arg.mappingOf(arg.name)) as is.Checker<
  arg.Mapping<Name> | ((name: string) => Name),
  Mapper
>;

export function asFunction(mapper: Mapper): (name: Name) => Name {
  if (typeof mapper === 'function') return mapper;
  return (name) => {
    // The keys of a JavaScript object are text even where they were numbers.
    const entry = mapper.find(
      ([key]) => sameLabel(labelOf(key), labelOf(name)) || (typeof name === 'number' && key === String(name)),
    );
    return entry ? entry[1] : name;
  };
}
