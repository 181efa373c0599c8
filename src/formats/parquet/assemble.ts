/** Puts values together from leaf columns. hyparquet's own way would turn map keys into strings. */
import type { Datum } from '../../core/datum.js';
import type { LeafCursor } from './leaf-cursor.js';
import { leavesOf, type Place, type Shape } from './shape.js';

type CursorOf = (leaf: Place) => LeafCursor;

/** Makes the function that tells whether the next occurrence of a node is absent, and if so passes over it. */
function absenceSkipper(place: Place, cursorOf: CursorOf): () => boolean {
  const cursors = leavesOf(place).map(cursorOf);
  return () => {
    if (cursors[0].definition() >= place.definition) return false;
    for (const cursor of cursors) cursor.next();
    return true;
  };
}

function entriesReader<Entry>(entries: Place, cursorOf: CursorOf, readEntry: () => Entry): () => Entry[] {
  const skipsAbsent = absenceSkipper(entries, cursorOf);
  const first = cursorOf(leavesOf(entries)[0]);
  return () => {
    if (skipsAbsent()) return [];
    const read = [readEntry()];
    while (first.repetition() === entries.repetition) read.push(readEntry());
    return read;
  };
}

function presentReader(shape: Exclude<Shape, { kind: 'leaf' }>, cursorOf: CursorOf): () => Datum {
  if (shape.kind === 'array') return entriesReader(shape.entries, cursorOf, valueReader(shape.element, cursorOf));
  if (shape.kind === 'struct') {
    const fields = shape.fields.map((field) => valueReader(field, cursorOf));
    return () => fields.map((read) => read());
  }
  const [key, value] = [valueReader(shape.key, cursorOf), valueReader(shape.value, cursorOf)];
  const readPairs = entriesReader(shape.entries, cursorOf, () => [key(), value()]);
  return () => {
    const pairs = readPairs();
    return { keys: pairs.map((pair) => pair[0]), values: pairs.map((pair) => pair[1]) };
  };
}

/** Makes the function that gives one value after another. */
export function valueReader(shape: Shape, cursorOf: CursorOf): () => Datum {
  if (shape.kind === 'leaf') {
    const cursor = cursorOf(shape.place);
    return () => cursor.next();
  }
  const skipsAbsent = absenceSkipper(shape.place, cursorOf);
  const read = presentReader(shape, cursorOf);
  return () => (skipsAbsent() ? null : read());
}
