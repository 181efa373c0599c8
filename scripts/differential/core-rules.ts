/** Columns, literals, operators, casts, aggregates and windows. */
import type { Rules } from './grammar.js';

/** The symbols that stand for a value. */
export const TYPES = 'bool int dbl dec num str date time span bin ints strs dbls map struct atom any'.split(' ');

export const LEAVES: Rules = {
  bool: 'b; b; b; true; false; CAST(NULL AS BOOLEAN)',
  int: 'i; i; j; l; l; y; h; g; id; 0; 1; 2; -3; 100; 2147483647; 5L; 3Y; -9223372036854775808L; CAST(NULL AS INT)',
  dbl: "d; d; d; e; e; f; f; 0.5D; 2D; -1.5F; 0D; 1e300; double('nan')",
  dec: 'p; p; q; q; 1.5; 0.001; 10.00; 12345678901234567890.123',
  str: "s; s; s; u; u; 'a'; ''; 'b'; ','; 'é😀'; CAST(NULL AS STRING)",
  date: "dt; dt; dt; DATE'2024-02-29'; DATE'1999-12-31'",
  time: "ts; ts; ts; CAST(ts AS TIMESTAMP_NTZ); TIMESTAMP'2024-03-10 02:30:00'",
  span: "dur; dur; INTERVAL 1 DAY; INTERVAL '-1 02:03:04.5' DAY TO SECOND; INTERVAL 90 MINUTES",
  bin: "bin; bin; X'4142'",
  ints: 'ai; ai; ai; array(1, 2); array(i, j)',
  dbls: 'ad',
  strs: "sa; sa; array('a', s)",
  map: "mp; mp; map('a', i)",
  struct: 'st',
};

export const OPERATORS: Rules = {
  num: '{int}; {int}; {dbl}; {dbl}; {dec}',
  atom: '{bool}; {int}; {int}; {dbl}; {dbl}; {dec}; {str}; {str}; {date}; {time}; {span}',
  any: '{atom}; {atom}; {atom}; {atom}; {atom}; {atom}; {atom}; {atom}; {bin}; {ints}; {strs}; {dbls}; {struct}',
  loose: '{num}; {num}; {num}; n; NULL',
  small: '0; 1; 1; 2; 3; -1; -2; 5; g',
  positive: '1; 2; 3; 7',
  cast: 'CAST; CAST; TRY_CAST',
  compare: '=; <>; <; <=; >; >=; <=>',
  plus: '+; -; *; %',
  try: 'try_add; try_subtract; try_multiply; try_divide; try_mod; pmod',
  castable: '{num}; {num}; n; n; {bool}; {time}',
  intType: 'TINYINT; SMALLINT; INT; BIGINT',
  decType: 'DECIMAL(5,2); DECIMAL(10,0); DECIMAL(38,10); DECIMAL(20,19); DECIMAL(38,0)',
  bool: `({num} {compare} {loose}); ({num} {compare} {loose}); ({str} {compare} {str}); ({date} {compare} {time})
    ({ints} {compare} {ints}); ({dbls} {compare} {dbls}); ({struct} {compare} {struct}); ({span} {compare} {span})
    ({bool} {compare} {bool}); ({date} {compare} '2024-02-29'); ({bool} AND {bool}); ({bool} OR {bool}); (NOT {bool})
    ({any} IS NULL); ({any} IS NOT NULL); isnan({num}); ({num} IN ({loose}, {loose})); ({str} NOT IN ({str}, 'a'))
    ({num} BETWEEN {num} AND {num}); {cast}({loose} AS BOOLEAN); ({num} IS DISTINCT FROM {num})`,
  int: `({int} {plus} {int}); ({int} {plus} {int}); ({int} DIV {int}); ({dec} DIV {dec}); {try}({int}, {int}); (- {int})
    abs({int}); {cast}({castable} AS {intType}); {cast}({castable} AS {intType}); coalesce({int}, {int})
    CASE WHEN {bool} THEN {int} END; if({bool}, {int}, {int})`,
  dbl: `({dbl} {plus} {loose}); ({loose} {plus} {dbl}); ({loose} / {loose}); {try}({dbl}, {loose}); (- {dbl}); abs({dbl})
    {cast}({castable} AS DOUBLE); {cast}({castable} AS FLOAT); coalesce({loose}, {loose}); ({int} {plus} n)
    CASE WHEN {bool} THEN {loose} WHEN {bool} THEN {num} ELSE {dbl} END`,
  dec: `({dec} {plus} {dec}); ({dec} {plus} {int}); ({int} {plus} {dec}); ({dec} / {dec}); ({dec} / {int}); (- {dec})
    {try}({dec}, {dec}); abs({dec}); {cast}({castable} AS {decType}); {cast}({castable} AS {decType})
    coalesce({dec}, {dec}, {int})`,
  str: 'CAST({any} AS STRING); CAST({num} AS STRING); CAST({map} AS STRING); coalesce({str}, {str})',
  date: '{cast}({time} AS DATE); {cast}(CAST({time} AS STRING) AS DATE); {cast}(n AS DATE)',
  time: '{cast}({date} AS TIMESTAMP); {cast}({num} AS TIMESTAMP); {cast}(CAST({time} AS STRING) AS TIMESTAMP)',
  bin: 'CAST({str} AS BINARY)',
  ints: '{cast}({dbls} AS ARRAY<INT>); {cast}({ints} AS ARRAY<TINYINT>); coalesce({ints}, {ints})',
  dbls: '{cast}({ints} AS ARRAY<DOUBLE>); array({loose}, {dbl})',
  strs: '{cast}({dbls} AS ARRAY<STRING>)',
  map: '{cast}({map} AS MAP<STRING, BIGINT>)',
  struct: '{cast}({struct} AS STRUCT<x: DOUBLE, z: STRING>); if({bool}, {struct}, NULL)',
};

export const AGGREGATES: Rules = {
  summary: 'sum; sum; avg; avg; try_sum; try_avg',
  moment: 'stddev; stddev_pop; variance; var_pop; skewness; kurtosis',
  pick: 'min; max; first; last; count; collect_list',
  fraction: '0.5; 0.5; 0.0; 1.0; 0.25; 0.28; 0.75; 0.99; 0.001; array(0.1, 0.5, 0.9)',
  accuracy: '1; 2; 3; 5; 10; 37; 100; 1000; 10000; 2147483647',
  aggregate: `{summary}({loose}); {summary}({num}); {summary}({num}); {summary}({span}); {moment}({num}); {moment}({num})
    {pick}({any}); {pick}({any}); {pick}({any}); count(*); count_if({bool}); bool_and({bool}); bool_or({bool})
    min_by({any}, {atom}); max_by({any}, {atom}); first({any}, true); last({any}, true); {quantile}; {quantile}
    corr({num}, {num}); covar_samp({num}, {num}); covar_pop({num}, {num}); bit_xor({int}); bit_and({int})`,
  quantile: `percentile_approx({num}, {fraction}, {accuracy}); percentile_approx({num}, {fraction}, {accuracy})
    percentile_approx({time}, {fraction}); percentile({num}, {fraction}); percentile({num}, {fraction}, g)`,
  grouped: `{aggregate}; {aggregate}; {aggregate}; {aggregate}; {aggregate}; {aggregate}; median({num})
    sum({num}) FILTER (WHERE {bool})
    mode({atom}, true); approx_count_distinct({atom}); sort_array(collect_set({atom}))
    percentile_disc(0.3) WITHIN GROUP (ORDER BY {num} {sense}); percentile_cont(0.3) WITHIN GROUP (ORDER BY {num} {sense})`,
  // Spark regroups the rows for DISTINCT, so these never stand beside an aggregate that depends on their order.
  distinct: 'count(DISTINCT {any}); count(DISTINCT {atom}, {atom}); sum(DISTINCT {dec}); avg(DISTINCT y); count({any})',
  spread: '(id * 7919) % 1009; id; -id; (id * id) % 17; (id * 2654435761) % 1000003 / 7; nullif(id % 5, 0)',
  sketched: 'percentile_approx({spread}, {fraction}, {accuracy})',
};

export const WINDOWS: Rules = {
  sense: 'ASC; DESC',
  direction: 'ASC; ASC; DESC; ASC NULLS LAST; DESC NULLS FIRST',
  partition: 'PARTITION BY g; PARTITION BY g; PARTITION BY {column}; PARTITION BY b, g',
  column: 'd; f; l; p; s; dt; ts; st; ad; (i % 2)',
  total: 'ORDER BY id; ORDER BY id DESC; ORDER BY {any} {direction}, id; {tied}',
  tied: 'ORDER BY {any} {direction}; ORDER BY g {direction}, {atom} {direction}',
  lower: 'UNBOUNDED PRECEDING; {positive} PRECEDING; {positive} PRECEDING; CURRENT ROW; 1 FOLLOWING',
  upper: 'UNBOUNDED FOLLOWING; {positive} FOLLOWING; CURRENT ROW; CURRENT ROW; 1 PRECEDING',
  peers: `{tied}; {tied} RANGE BETWEEN CURRENT ROW AND UNBOUNDED FOLLOWING
    ORDER BY {num} {direction} RANGE BETWEEN {lower} AND {upper}; ORDER BY {num} {direction} RANGE BETWEEN {lower} AND {upper}
    ORDER BY {date} {direction} RANGE BETWEEN {lower} AND {upper}
    ORDER BY {time} {direction} RANGE BETWEEN INTERVAL 1 DAY PRECEDING AND CURRENT ROW`,
  rows: '{total} ROWS BETWEEN {lower} AND {upper}',
  frame: '{partition}; {partition} {rows}; {partition} {rows}; {rows}; {partition} {peers}; {peers}',
  ranking: 'rank(); dense_rank(); percent_rank(); cume_dist()',
  offset: `row_number(); ntile({positive}); lag({any}); lead({any}, 2); lag({num}, -1, {num}); lead({str}, 0, {str})
    lag({any}, {positive}) IGNORE NULLS; lead({any}) IGNORE NULLS`,
  windowed: `{aggregate} OVER ({frame}); {aggregate} OVER ({frame}); {aggregate} OVER ({frame})
    {ranking} OVER ({partition} {tied}); {offset} OVER ({partition} {total})
    nth_value({any}, {positive}) OVER ({partition} {rows}); nth_value({any}, 2) IGNORE NULLS OVER ({rows})`,
};

export const CLAUSES: Rules = {
  where: 'WHERE {bool}',
  key: 'g; g; b; {any}; {atom}',
  grouping: 'GROUP BY ROLLUP(g, b); GROUP BY CUBE(g, b); GROUP BY g, b HAVING count(*) > 1',
  order: '{total}; {tied}; {tied} LIMIT {positive}',
  side: 'JOIN; LEFT JOIN; RIGHT JOIN; FULL JOIN',
  join: `{side} (SELECT id AS rid, {num} AS r FROM t {where}) ON {num} {equals} r
    {side} (SELECT id AS rid, {str} AS r FROM t) ON {str} {equals} r AND rid <> id
    {side} (SELECT id AS rid, {num} AS r FROM t) ON {num} {compare} r
    {side} (SELECT id AS rid, g, {any} AS r FROM t {where}) USING (g)`,
  equals: '=; =; <=>',
  membership: `LEFT SEMI JOIN (SELECT {num} AS r FROM t) ON {num} = r; LEFT ANTI JOIN (SELECT {num} AS r FROM t) ON {num} = r
    WHERE {num} NOT IN (SELECT {num} FROM t {where}); WHERE {num} > (SELECT avg({int}) FROM t)`,
  set: 'UNION; UNION ALL; INTERSECT; INTERSECT ALL; EXCEPT; EXCEPT ALL',
  combination: `(SELECT {loose} AS v FROM t {set} SELECT {loose} FROM t {where})
    (SELECT g, {str} AS v FROM t {set} SELECT i, {str} FROM t); (SELECT {date} AS v FROM t {set} SELECT {time} FROM t)
    (SELECT {atom} AS v FROM t {set} SELECT {atom} FROM t); (SELECT DISTINCT {any} AS v, b FROM t)`,
  generator: `explode({ints}); explode_outer({strs}); posexplode({dbls}); explode({map}); posexplode_outer({map})
    inline(array({struct}, {struct}))`,
  size: '1; 10; 100; 999; 5001; 20000; 50001; 120000',
};
