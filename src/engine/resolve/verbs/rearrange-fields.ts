/** Reorders, adds and drops the fields of structs by name, at any depth. */
import type { DataType } from '../../../core/data-type.js';
import type { Datum, MapDatum } from '../../../core/datum.js';
import type { Node } from '../../expressions/node.js';
import { strictNode } from '../../expressions/row-wise.js';
import { sameName, type Settings } from '../../expressions/settings.js';

type Change = (value: Datum) => Datum;

/** `to` must agree with the node's type on the fields that both have. A field that only `to` has is null. */
export function rearranged(node: Node, to: DataType, settings: Settings): Node {
  return strictNode({ type: to, sql: node.sql, children: [node], compute: rearranger(node.type, to, settings) });
}

function rearranger(from: DataType, to: DataType, settings: Settings): Change {
  const change = nonNullRearranger(from, to, settings) as Change;
  return (value) => (value === null ? null : change(value));
}

function nonNullRearranger(from: DataType, to: DataType, settings: Settings): (value: never) => Datum {
  if (from.kind === 'array' && to.kind === 'array') {
    const element = rearranger(from.element, to.element, settings);
    return (items: Datum[]) => items.map(element);
  }
  if (from.kind === 'map' && to.kind === 'map') {
    const [key, value] = [rearranger(from.key, to.key, settings), rearranger(from.value, to.value, settings)];
    return (map: MapDatum) => ({ keys: map.keys.map(key), values: map.values.map(value) });
  }
  if (from.kind !== 'struct' || to.kind !== 'struct') return (value: Datum) => value;
  const readers = to.fields.map(({ name, type }) => {
    const position = from.fields.findIndex((field) => sameName(field.name, name, settings));
    if (position < 0) return () => null;
    const change = rearranger(from.fields[position].type, type, settings);
    return (values: Datum[]) => change(values[position]);
  });
  return (values: Datum[]) => readers.map((read) => read(values));
}
