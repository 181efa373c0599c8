import { host } from '../../core/host.js';
import type { Assumption } from '../../formats/csv/detect.js';
import type { ParseMode } from '../../formats/malformed.js';
import type { Settings } from '../expressions/settings.js';
import type { DataFile } from './data-file.js';
import { clearProgress } from './progress.js';

const DETECTION = 'spark.flintframe.files.detect';
const WRITTEN_BY_SPARK = /(^|[\\/])part-\d+[^\\/]*$/;

/** What one reader tells the user about its files, each thing once. */
export class Notices {
  private readonly told = new Set<string>();
  private readonly isOn: boolean;
  private malformedTold = 0;

  constructor(
    settings: Settings,
    private readonly mode: ParseMode,
  ) {
    this.isOn = settings.get(DETECTION)?.trim().toLowerCase() !== 'false';
  }

  /** Whether to work out how the file was saved. One that Spark wrote means exactly what it says. */
  detects(file: DataFile): boolean {
    return this.isOn && !file.lines && !WRITTEN_BY_SPARK.test(file.path);
  }

  tell(file: DataFile, message: string): void {
    if (this.told.has(message)) return;
    this.told.add(message);
    clearProgress();
    host.notice(`${file.path}: ${message}.`);
  }

  assumed(file: DataFile, { option, value, reason }: Assumption): void {
    this.tell(file, `assumed ${option}=${JSON.stringify(value)}, as ${reason}`);
  }

  /** A later run speaks only if it has read further and found more. */
  malformed(source: string, count: number): void {
    if (!this.isOn || count <= this.malformedTold) return;
    this.malformedTold = count;
    const outcome = this.mode === 'DROPMALFORMED' ? 'dropped' : 'kept, with nulls for what could not be read';
    clearProgress();
    host.notice(
      `${source}: ${count} malformed ${count === 1 ? 'row was' : 'rows were'} ${outcome} (mode=${this.mode}).`,
    );
  }
}
