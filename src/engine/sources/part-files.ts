import { sliceTable, type Table } from '../../core/table.js';
import type { FileEncoder, FileWriter } from './file-format.js';
import { node } from './node-modules.js';

const ROWS_ENCODED_AT_ONCE = 1 << 14;

interface Part {
  readonly path: string;
  readonly number: number;
  readonly encoder: FileEncoder;
  rows: number;
}

/** The part files of one write. None is held open, so there can be any number of partitions. */
export class PartFiles {
  /** Relative to the root. */
  readonly paths: string[] = [];
  private readonly current = new Map<string, Part>();
  private readonly id = crypto.randomUUID();

  constructor(
    private readonly root: string,
    private readonly writer: FileWriter,
    private readonly rowsPerFile: number,
  ) {}

  get folders(): string[] {
    return [...this.current.keys()];
  }

  /** `folder` is relative to the root. It gets a file even if there are no rows. */
  add(folder: string, rows: Table): void {
    let part = this.current.get(folder) ?? this.start(folder, 0);
    for (let done = 0; done < rows.length;) {
      if (part.rows >= this.rowsPerFile) {
        this.append(part, part.encoder.finish());
        part = this.start(folder, part.number + 1);
      }
      const count = Math.min(rows.length - done, this.rowsPerFile - part.rows, ROWS_ENCODED_AT_ONCE);
      this.append(part, part.encoder.add(sliceTable(rows, done, done + count)));
      part.rows += count;
      done += count;
    }
  }

  finish(): void {
    for (const part of this.current.values()) this.append(part, part.encoder.finish());
  }

  private start(folder: string, number: number): Part {
    const { join } = node('path');
    const name = `part-00000-${this.id}${folder ? '.' : '-'}c${String(number).padStart(3, '0')}${this.writer.extension}`;
    const part = { path: join(this.root, folder, name), number, encoder: this.writer.newFile(), rows: 0 };
    node('fs').mkdirSync(join(this.root, folder), { recursive: true });
    this.paths.push(join(folder, name));
    this.current.set(folder, part);
    return part;
  }

  private append({ path }: Part, bytes: Uint8Array): void {
    node('fs').appendFileSync(path, bytes);
  }
}
