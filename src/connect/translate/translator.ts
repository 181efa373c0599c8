/** Turns one plan into Spark Connect's messages. */
import { fromBinary, type MessageInitShape } from '@bufbuild/protobuf';
import type { Expression } from '../../plan/expression.js';
import type { Relation } from '../../plan/relation.js';
import type { PlanSchema } from '../gen/spark/connect/base_pb.js';
import { RelationSchema } from '../gen/spark/connect/relations_pb.js';
import type { Chunk, PortableRelation } from '../messages.js';
import { translateExpression, type ProtoExpression } from './expressions.js';
import { translateRelation } from './relations.js';

export type ProtoPlan = MessageInitShape<typeof PlanSchema>;
export type ProtoRelation = MessageInitShape<typeof RelationSchema>;
export type RelationBody = ProtoRelation['relType'];

export function planIdOf(relation: PortableRelation | undefined): bigint | undefined {
  return relation?.planId === undefined ? undefined : BigInt(relation.planId);
}

export class Translator {
  /** The subqueries of the relation that is being translated. */
  #references: ProtoRelation[] = [];

  /** Whether a column marked `outer()` that no query encloses goes as a null, which lets its frame be analysed. */
  blanksOuterColumns = false;

  /** `cache` sees that the server gets some bytes, and gives the hash that names them. */
  constructor(readonly cache: (chunk: Chunk) => string) {}

  plan(root: Relation): ProtoPlan {
    return { opType: { case: 'root', value: this.relation(root) } };
  }

  relation(node: PortableRelation): ProtoRelation {
    const common = { planId: planIdOf(node) };
    if (node.result) return { common, relType: fromBinary(RelationSchema, node.result).relType };
    const outer = this.#references;
    const references = (this.#references = []);
    const relType = translateRelation(node, this);
    this.#references = outer;
    if (references.length === 0) return { common, relType };
    return { common, relType: { case: 'withRelations', value: { root: { relType }, references } } };
  }

  /** A relation whose outer columns are those of the current one. */
  enclosed(node: Relation): ProtoRelation {
    const { blanksOuterColumns } = this;
    this.blanksOuterColumns = false;
    const translated = this.relation(node);
    this.blanksOuterColumns = blanksOuterColumns;
    return translated;
  }

  /** Sends a relation beside the current one, which refers to it by the id that this gives or by its alias. */
  reference(node: Relation): bigint | undefined {
    const translated = this.enclosed(node);
    this.#references.push(translated);
    return planIdOf(node);
  }

  expression(node: Expression): ProtoExpression {
    return { exprType: translateExpression(node, this) };
  }

  expressions(nodes: readonly Expression[]): ProtoExpression[] {
    return nodes.map((node) => this.expression(node));
  }
}
