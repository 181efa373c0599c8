/** Queries that the optimizer rewrites: subqueries, joins of several tables, and filters above other steps. */
import type { Rules } from './grammar.js';

/** `other` renames every column, so a name of `t` beside it can only be the outer row's. */
export const SUBQUERIES: Rules = {
  other: `(SELECT id AS rid, g AS rg, {num} AS r, {str} AS rs FROM t); (SELECT id AS rid, g AS rg, i AS r, s AS rs FROM t {where})
    (SELECT id AS rid, j AS rg, {num} AS r, u AS rs FROM t)`,
  tie: `rg = g; rg = g; g = rg AND r {compare} {small}; r = {num}; rg = g AND r {compare} {num}; rg = g AND rid <> id; rid < id
    rg = g AND rs = {str}; (rg = g AND r > 0) OR (rg = g AND rid = 1); rg <=> g; rid = id + 1`,
  summed:
    'count(*); count(r); max(r); min(rid); sum(rid) + 1; coalesce(sum(rid), 0); avg(rid); count(DISTINCT rs); try_divide(10, count(*))',
  scalar: `(SELECT {summed} FROM {other} WHERE {tie}); (SELECT {summed} FROM {other} WHERE rg = g); (SELECT {summed} FROM {other})
    (SELECT r FROM {other} WHERE rid = id + {small}); (SELECT rid FROM {other} WHERE rg = g AND rid < 3)`,
  asks: `EXISTS (SELECT 1 FROM {other} WHERE {tie}); NOT EXISTS (SELECT r FROM {other} WHERE {tie})
    {num} IN (SELECT r FROM {other}); {num} IN (SELECT r FROM {other} WHERE {tie}); {num} NOT IN (SELECT r FROM {other} WHERE {tie})
    id NOT IN (SELECT rid + 1 FROM {other}); (g, id) IN (SELECT rg, max(rid) FROM {other} GROUP BY rg)
    {num} {compare} {scalar}; {num} {compare} {scalar}
    EXISTS (SELECT 1 FROM {other} WHERE rg = g AND rid IN (SELECT id FROM t {where}))`,
  asking: '{asks}; {asks}; {asks}; {bool} AND {asks}; {asks} AND {asks}; {bool} OR {asks}; NOT ({asks} OR {bool})',
  answered:
    '{scalar}; {scalar}; {scalar}; EXISTS (SELECT 1 FROM {other} WHERE {tie}); CASE WHEN {bool} THEN {scalar} END',
};

export const MANY_TABLES: Rules = {
  second: '(SELECT id AS xid, g AS xg, {num} AS x FROM t); (SELECT id AS xid, i AS xg, j AS x FROM t {where})',
  third: `(SELECT id AS zid, g AS zg, {num} AS z FROM t); (SELECT min(id) AS zid, g AS zg, count(*) AS z FROM t GROUP BY g)
    (SELECT id AS zid, g AS zg, i AS z FROM t UNION ALL SELECT -id, j, 1 FROM t)`,
  toSecond: 'g = xg; g = xg; id = xid + 1; {num} = x; g <=> xg; g = xg AND id < xid; g = xg AND x {compare} {small}',
  toThird:
    'g = zg; xg = zg; xid = zid; id = zid AND xg = zg; xg = zg AND z {compare} x; (g = zg AND z > 0) OR (g = zg AND id = 1)',
  across: `{bool}; x {compare} {small}; zg = {small}; g = {small}; z IS NULL; xid IS NOT NULL; {num} {compare} z
    (g = 1 AND x > 0) OR (g = 2 AND z > 1); x > 0 OR z > 0`,
  tables: `, {second}, {third} WHERE ({toThird}) AND {toSecond}; , {third}, {second} WHERE xg = zg AND {toSecond} AND ({across})
    , {second}, {third} WHERE xid = zid AND g = zg AND ({across})
    {side} {second} ON {toSecond} {side} {third} ON {toThird} WHERE {across}
    {side} {second} ON {toSecond} {side} {third} ON {toThird} WHERE ({across}) AND ({across})
    JOIN {second} ON {toSecond} JOIN {third} ON {toThird} JOIN {other} ON rid = xid WHERE {across}
    , {second}, {third} WHERE g = xg AND xid = zid AND {asks}`,
};

export const LAYERS: Rules = {
  layer: `SELECT id, g AS k, {num} AS v FROM t; SELECT min(id) AS id, g AS k, sum(i) AS v FROM t GROUP BY g
    SELECT id, g AS k, rank() OVER (PARTITION BY g ORDER BY id) AS v FROM t; SELECT DISTINCT g AS id, j AS k, i AS v FROM t
    SELECT id, g AS k, i AS v FROM t UNION ALL SELECT id, j, {int} FROM t; SELECT id, g AS k, explode(ai) AS v FROM t
    SELECT count(*) AS id, g AS k, j AS v FROM t GROUP BY ROLLUP(g, j); SELECT id, g AS k, i AS v FROM t ORDER BY id LIMIT 3`,
  above: 'k = {small}; k IS NULL; v {compare} {small}; k > 1 AND v IS NOT NULL; k = 1 OR v > 1; k <> 0 AND 6 / k > 2',
  layered: `w AS ({layer}) SELECT * FROM w WHERE {above}
    w AS ({layer}) SELECT * FROM w WHERE {above} UNION ALL SELECT * FROM w WHERE {above}
    w AS ({layer}) SELECT * FROM w JOIN (SELECT k, max(v) AS top FROM w GROUP BY k) USING (k) WHERE {above}
    w AS ({layer}) SELECT * FROM w WHERE v >= (SELECT min(v) FROM w o WHERE o.k = w.k) AND ({above})`,
};
