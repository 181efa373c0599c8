import type { MessageInitShape } from '@bufbuild/protobuf';
import { NotSupportedError } from '../../core/errors.js';
import type { Command, WriteFiles, WriteTable } from '../../plan/command.js';
import type { CatalogSchema } from '../gen/spark/connect/catalog_pb.js';
import {
  WriteOperation_SaveMode,
  WriteOperation_SaveTable_TableSaveMethod as TableSaveMethod,
  type CommandSchema,
  type WriteOperationSchema,
} from '../gen/spark/connect/commands_pb.js';
import type { Work } from '../messages.js';
import type { ProtoPlan, Translator } from './translator.js';

const SAVE_MODES: Record<WriteFiles['mode'], WriteOperation_SaveMode> = {
  error: WriteOperation_SaveMode.ERROR_IF_EXISTS,
  append: WriteOperation_SaveMode.APPEND,
  overwrite: WriteOperation_SaveMode.OVERWRITE,
  ignore: WriteOperation_SaveMode.IGNORE,
};

function commandPlan(commandType: MessageInitShape<typeof CommandSchema>['commandType']): ProtoPlan {
  return { opType: { case: 'command', value: { commandType } } };
}

function catalogPlan(catType: MessageInitShape<typeof CatalogSchema>['catType']): ProtoPlan {
  return { opType: { case: 'root', value: { relType: { case: 'catalog', value: { catType } } } } };
}

function saveType(command: WriteFiles | WriteTable): MessageInitShape<typeof WriteOperationSchema>['saveType'] {
  if (command.kind === 'write') return command.path ? { case: 'path', value: command.path } : undefined;
  const saveMethod = command.byPosition ? TableSaveMethod.INSERT_INTO : TableSaveMethod.SAVE_AS_TABLE;
  return { case: 'table', value: { tableName: command.table, saveMethod } };
}

function bucketing({
  buckets,
}: WriteTable): Pick<MessageInitShape<typeof WriteOperationSchema>, 'bucketBy' | 'sortColumnNames'> {
  if (!buckets) return {};
  return {
    bucketBy: { numBuckets: buckets.count, bucketColumnNames: [...buckets.by] },
    sortColumnNames: [...buckets.sortBy],
  };
}

export function translateWork(work: Work, to: Translator): ProtoPlan {
  if (work.kind === 'query') return to.plan(work.plan);
  if (work.kind === 'command') return translateCommand(work.command, to);
  return commandPlan({ case: 'sqlCommand', value: { input: to.relation(work.plan) } });
}

function translateCommand(command: Command, to: Translator): ProtoPlan {
  switch (command.kind) {
    case 'write':
    case 'write_table':
      return commandPlan({
        case: 'writeOperation',
        value: {
          input: to.relation(command.input),
          source: command.kind === 'write_table' && command.byPosition ? undefined : command.format,
          saveType: saveType(command),
          mode: SAVE_MODES[command.mode],
          options: command.options,
          partitioningColumns: [...command.partitionBy],
          ...(command.kind === 'write_table' && bucketing(command)),
        },
      });
    case 'create_view': {
      const { input, name, global: isGlobal, replace } = command;
      return commandPlan({
        case: 'createDataframeView',
        value: { input: to.relation(input), name, isGlobal, replace },
      });
    }
    case 'drop_view': {
      const drop = command.global ? 'dropGlobalTempView' : 'dropTempView';
      return catalogPlan({ case: drop, value: { viewName: command.name } });
    }
    case 'is_cached':
      return catalogPlan({ case: 'isCached', value: { tableName: command.table } });
    case 'cache':
    case 'register_function':
      throw new NotSupportedError(`On a cluster, the command ${command.kind}`);
  }
}
