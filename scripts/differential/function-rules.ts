/** The signatures of scalar functions, under the type that each gives. Add a line here for a new function. */
import type { Rules } from './grammar.js';

export const NUMERIC_FUNCTIONS: Rules = {
  rounding: 'round; bround; floor; ceil',
  scale: '0; 1; 2; -1; 5; -3',
  int: `floor({loose}); ceil({loose}); {rounding}({int}, {scale}); greatest({int}, {int}); least({int}, {int}, {int})
    ({int} & {int}); ({int} | {int}); ({int} ^ {int}); (~ {int}); shiftleft({int}, {small}); shiftright({int}, {small})
    shiftrightunsigned({int}, {small}); bit_count({int}); factorial({small}); nullif({int}, {num}); nvl({int}, {int})
    hash({any}, {any}); xxhash64({any}); crc32({bin}); width_bucket({num}, 0, 10, {positive})`,
  dbl: `sqrt({loose}); {rounding}({dbl}, {scale}); signum({num}); rint({num}); greatest({num}, {dbl}); least({dbl}, {num})
    nanvl({dbl}, {num}); degrees({num}); radians({num}); nvl2({any}, {num}, {dbl})`,
  dec: '{rounding}({dec}, {scale}); round({dec}); greatest({dec}, {dec}); nullif({dec}, {num})',
  str: 'hex({int}); bin({int}); conv(n, 10, 16); format_number({num}, {positive}); typeof({any})',
  transcendental: 'exp; expm1; ln; log10; log2; log1p; cbrt; sin; cos; tan; asin; acos; atan; sinh; cosh; tanh; cot',
  approximate:
    '{transcendental}({loose}); pow({num}, {num}); atan2({num}, {num}); hypot({num}, {num}); log({num}, {num})',
};

export const TEXT_FUNCTIONS: Rules = {
  regex: "'a'; '[a-c]+'; '(\\\\w)(\\\\d*)'; '^.'; 'b?a'; '\\\\s|,'; '(?i)A$'",
  like: "'a%'; '_'; '%b%'; '%\\\\_%'; ''",
  bool: `({str} LIKE {like}); ({str} ILIKE {like}); ({str} RLIKE {regex}); contains({str}, {str})
    startswith({str}, {str}); endswith({str}, {str})`,
  int: `length({atom}); octet_length({str}); ascii({str}); instr({str}, {str}); locate({str}, {str}, {small})
    levenshtein({str}, {str}); find_in_set({str}, {str}); regexp_count({str}, {regex}); regexp_instr({str}, {regex})`,
  str: `upper({str}); lower({str}); initcap({str}); trim({str}); ltrim({str}); rtrim({str}); btrim({str}, {str})
    reverse({str}); concat({str}, {atom}); concat_ws({str}, {atom}, {strs}); substring({str}, {small}, {small})
    substr({str}, {small}); left({str}, {small}); right({str}, {small}); lpad({str}, {small}, {str}); rpad({str}, {small})
    repeat({str}, {small}); replace({str}, {str}, {str}); translate({str}, {str}, {str}); soundex({str})
    substring_index({str}, {str}, {small}); split_part({str}, {str}, {small}); overlay({str}, {str}, {small}, {small})
    regexp_replace({str}, {regex}, '<$0>'); regexp_extract({str}, {regex}, 0); regexp_substr({str}, {regex})
    md5({str}); sha2({str}, 256); base64({bin}); hex({str}); chr({int}); format_string('%s|%5s', {int}, {str})
    elt({small}, {str}, {str}); greatest({str}, {str}); url_encode({str}); mask({str})`,
  strs: 'split({str}, {regex}); split({str}, {regex}, {small}); regexp_extract_all({str}, {regex}, 0)',
  bin: "encode({str}, 'UTF-8'); unhex(hex({str})); substring({bin}, {small})",
};

export const TEMPORAL_FUNCTIONS: Rules = {
  instant: '{date}; {time}',
  part: 'year; quarter; month; day; dayofweek; weekday; dayofyear; weekofyear; hour; minute; second',
  unit: "'year'; 'quarter'; 'month'; 'week'; 'day'; 'hour'; 'second'; 'MM'; 'bad'",
  step: 'YEAR; MONTH; WEEK; DAY; HOUR; SECOND; MICROSECOND',
  pattern: "'yyyy-MM-dd'; 'yyyy-MM-dd HH:mm:ss.SSS'; 'd MMM yy'; 'EEEE, h:mm a'; 'D Q'; 'HH:mmXXX'",
  zone: "'UTC'; 'America/New_York'; '+05:30'; 'Australia/Lord_Howe'",
  int: `{part}({instant}); {part}({instant}); datediff({instant}, {instant}); unix_timestamp({instant}); unix_date({date})
    unix_micros({time}); timestampdiff({step}, {instant}, {instant}); extract(YEAROFWEEK FROM {date}); CAST({span} AS BIGINT)`,
  dbl: 'months_between({instant}, {instant}); months_between({time}, {time}, false); ({span} / {span})',
  dec: 'extract(SECOND FROM {time}); extract(SECOND FROM {span})',
  str: 'date_format({instant}, {pattern}); from_unixtime({int}, {pattern}); dayname({date}); monthname({date})',
  date: `date_add({instant}, {small}); date_sub({date}, {small}); add_months({instant}, {small}); last_day({instant})
    next_day({date}, 'Mon'); trunc({instant}, {unit}); make_date(2024, {small}, {int}); to_date({instant})
    ({date} + {small}); ({date} + INTERVAL 1 MONTH); greatest({date}, {date}); to_date(date_format({date}, {pattern}), {pattern})`,
  time: `date_trunc({unit}, {instant}); ({instant} + {span}); ({time} - {span}); ({time} - INTERVAL '1-1' YEAR TO MONTH)
    from_utc_timestamp({time}, {zone}); to_utc_timestamp({time}, {zone}); timestamp_seconds({num}); timestamp_millis({int})
    timestampadd({step}, {small}, {instant}); try_to_timestamp(date_format({time}, {pattern}), {pattern})
    coalesce({date}, {time})`,
  span: '({instant} - {instant}); ({span} + {span}); ({span} * {num}); ({span} / {num}); (- {span}); abs({span})',
};

export const COLLECTION_FUNCTIONS: Rules = {
  list: '{ints}; {strs}; {dbls}',
  setwise: 'array_union; array_intersect; array_except; concat',
  tidy: 'array_distinct; sort_array; array_sort; reverse; array_compact',
  bool: `array_contains({ints}, {num}); array_contains({dbls}, {dbl}); arrays_overlap({ints}, {ints})
    exists({ints}, v -> v > {int}); forall({ints}, v -> v > 1); map_contains_key({map}, {str})`,
  int: `size({list}); size({map}); array_size({list}); array_max({ints}); array_position({ints}, {int}); {ints}[{small}]
    element_at({ints}, {small}); try_element_at({ints}, {small}); get({ints}, {small}); {map}[{str}]; ({struct}).x
    aggregate({ints}, 0, (total, v) -> total + v)`,
  dbl: 'array_min({dbls}); array_max({dbls})',
  str: "array_join({strs}, {str}); array_join({strs}, '-', {str}); array_min({strs}); to_json(named_struct('v', {any}))",
  ints: `{tidy}({ints}); {setwise}({ints}, {ints}); array({int}, {int}); slice({ints}, {small}, {small})
    array_remove({ints}, {int}); array_append({ints}, {int}); array_insert({ints}, {small}, {int}); map_values({map})
    array_repeat({int}, {small}); sequence({small}, {small}); flatten(array({ints}, {ints})); filter({ints}, v -> v > {int})
    transform({ints}, (v, k) -> v + k); zip_with({ints}, {ints}, (v, w) -> v - w)`,
  dbls: '{tidy}({dbls}); {setwise}({dbls}, {dbls}); sort_array({dbls}, false)',
  strs: '{tidy}({strs}); {setwise}({strs}, {strs}); map_keys({map})',
  map: `map({str}, {int}); map_from_arrays({strs}, {ints}); map_concat({map}, {map}); map_filter({map}, (k, v) -> v > 1)
    transform_values({map}, (k, v) -> v * 2); map_from_entries(map_entries({map}))`,
  struct: "named_struct('x', {int}, 'z', {str})",
};
