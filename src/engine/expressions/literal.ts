import type { DataType } from '../../core/data-type.js';
import { datumFormatter, hexOf } from '../../core/datum-text.js';
import type { Datum } from '../../core/datum.js';
import { TimeZone } from '../../core/datetime/time-zone.js';
import type { LiteralNode } from './node.js';

export function literalNode(type: DataType, value: Datum, zone = TimeZone.UTC): LiteralNode {
  return { kind: 'literal', type, value, nullable: value === null, sql: literalText(type, value, zone), children: [] };
}

function literalText(type: DataType, value: Datum, zone: TimeZone): string {
  if (value === null) return 'NULL';
  if (value instanceof Uint8Array) return `X'${hexOf(value)}'`;
  if (type.kind === 'array') {
    return `ARRAY(${(value as Datum[]).map((item) => literalText(type.element, item, zone)).join(', ')})`;
  }
  const text = datumFormatter(type, zone, 'cast')(value);
  if (type.kind === 'calendar_interval') return `INTERVAL '${text}'`;
  const isTemporal = type.kind === 'date' || type.kind === 'timestamp' || type.kind === 'timestamp_ntz';
  return isTemporal ? `${type.kind.toUpperCase()} '${text}'` : text;
}
