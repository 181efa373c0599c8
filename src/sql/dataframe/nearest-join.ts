import * as is from '../../core/checkers.js';
import { AnalysisException } from '../../core/errors.js';
import { optional, required, signature, type Call } from '../../core/signature.js';
import { column } from '../column/arguments.js';
import { Column } from '../column.js';
import * as F from '../functions/index.js';
import { Window } from '../window.js';
import { DataFrameBase, otherFrame } from './base.js';
import type { DataFrame } from './dataframe.js';

const NEAREST_BY_JOIN = signature(
  'nearestByJoin',
  otherFrame,
  required('rankingExpression', column),
  required('numResults', is.integer),
  required('mode', is.string),
  required('direction', is.string),
  optional('joinType', is.string, 'inner'),
);

const MAX_RESULTS = 100_000;
const [ROW, RANK] = ['__nearest_row__', '__nearest_rank__'];

function choice(given: string, choices: readonly string[], subCondition: string): string {
  const spelling = given.toLowerCase().replaceAll('_', '');
  if (choices.includes(spelling)) return spelling;
  throw new AnalysisException(`NEAREST_BY_JOIN.${subCondition}`, `'${given}' is not one of ${choices.join(', ')}.`);
}

export abstract class NearestJoin extends DataFrameBase {
  /**
   * Pairs each row with the `numResults` rows of the other frame that have the least `distance` or the most
   * `similarity`. Every pair is ranked, so the mode `approx` is as exact as `exact`.
   */
  nearestByJoin(...args: Call<typeof NEAREST_BY_JOIN>): DataFrame {
    const { other, rankingExpression, numResults, mode, direction, joinType } = NEAREST_BY_JOIN.bind(args);
    if (numResults < 1 || numResults > MAX_RESULTS) {
      const problem = `The number of results must be from 1 to ${MAX_RESULTS}, not ${numResults}.`;
      throw new AnalysisException('NEAREST_BY_JOIN.NUM_RESULTS_OUT_OF_RANGE', problem);
    }
    choice(mode, ['approx', 'exact'], 'UNSUPPORTED_MODE');
    const how = choice(joinType, ['inner', 'left', 'leftouter'], 'UNSUPPORTED_JOIN_TYPE');
    const isDistance = choice(direction, ['distance', 'similarity'], 'UNSUPPORTED_DIRECTION') === 'distance';
    const score = new Column(rankingExpression);
    const bestFirst = Window.partitionBy(ROW).orderBy(isDistance ? score : score.desc());
    return this._self
      .zipWithIndex(ROW)
      .join(other, score.isNotNull(), how)
      .withColumn(RANK, F.row_number().over(bestFirst))
      .where(F.col(RANK).leq(numResults))
      .drop(ROW, RANK);
  }
}
