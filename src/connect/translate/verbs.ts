import { structType } from '../../core/data-type.js';
import type { Literal } from '../../plan/expression.js';
import type { VerbRelation } from '../../plan/verb-relation.js';
import { toProtoType } from './data-types.js';
import { translateLiteral } from './literals.js';
import type { RelationBody, Translator } from './translator.js';

export function translateVerb(node: VerbRelation, to: Translator): RelationBody {
  const input = to.relation(node.input);
  switch (node.kind) {
    case 'drop':
      return { case: 'drop', value: { input, columnNames: [...node.names], columns: to.expressions(node.columns) } };
    case 'rename': {
      const renames = node.renames.map(([colName, newColName]) => ({ colName, newColName }));
      return { case: 'withColumnsRenamed', value: { input, renames } };
    }
    case 'to_schema':
      return { case: 'toSchema', value: { input, schema: toProtoType(structType(node.schema)) } };
    case 'hint':
      return { case: 'hint', value: { input, name: node.name, parameters: to.expressions(node.parameters) } };
    case 'sample': {
      const { lowerBound, upperBound, withReplacement, deterministicOrder } = node;
      const seed = BigInt(node.seed);
      return { case: 'sample', value: { input, lowerBound, upperBound, withReplacement, seed, deterministicOrder } };
    }
    case 'sample_by': {
      const fractions = node.fractions.map(([stratum, fraction]) => ({ stratum: translateLiteral(stratum), fraction }));
      return {
        case: 'sampleBy',
        value: { input, col: to.expression(node.column), fractions, seed: BigInt(node.seed) },
      };
    }
    case 'unpivot': {
      const values = node.values && { values: to.expressions(node.values) };
      const names = { variableColumnName: node.variableName, valueColumnName: node.valueName };
      return { case: 'unpivot', value: { input, ids: to.expressions(node.ids), values, ...names } };
    }
    case 'fill_nulls': {
      // The server casts values to their columns' types only when it gets several, so a lone one goes twice.
      const copies = node.perColumn && node.values.length === 1 ? 2 : 1;
      const cols = Array<readonly string[]>(copies).fill(node.columns).flat();
      const values = Array<readonly Literal[]>(copies).fill(node.values).flat();
      return { case: 'fillNa', value: { input, cols, values: values.map(translateLiteral) } };
    }
    case 'drop_nulls':
      return { case: 'dropNa', value: { input, cols: [...node.columns], minNonNulls: node.minNonNulls } };
    case 'replace': {
      const replacements = node.replacements.map(([oldValue, newValue]) => {
        return { oldValue: translateLiteral(oldValue), newValue: translateLiteral(newValue) };
      });
      return { case: 'replace', value: { input, cols: [...node.columns], replacements } };
    }
    case 'describe':
      return { case: 'describe', value: { input, cols: [...node.columns] } };
    case 'summary':
      return { case: 'summary', value: { input, statistics: [...node.statistics] } };
    case 'crosstab':
      return { case: 'crosstab', value: { input, col1: node.rows, col2: node.columns } };
    case 'frequent_items':
      return { case: 'freqItems', value: { input, cols: [...node.columns], support: node.support } };
  }
}
