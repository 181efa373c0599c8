/** Output is written into a hidden folder and then renamed into place, so that a failure leaves the old data whole. */
import { node } from './node-modules.js';

export class StagedOutput {
  /** Where to write the new files. */
  readonly folder: string;
  private readonly workspace: string;
  private readonly moves: [from: string, to: string][] = [];
  private holdsOldData = false;

  /** The workspace lies in or beside the target, as a rename cannot cross file systems. */
  constructor(
    private readonly target: string,
    onlyAdds: boolean,
  ) {
    const [fs, path] = [node('fs'), node('path')];
    const parent = onlyAdds && fs.existsSync(target) ? target : path.dirname(target);
    fs.mkdirSync(parent, { recursive: true });
    this.workspace = fs.mkdtempSync(path.join(parent, '.flintframe-writing-'));
    this.folder = path.join(this.workspace, 'new');
    fs.mkdirSync(this.folder);
  }

  /** Puts each staged file or folder, named relative to the output, in the place of what is there. All or none. */
  commit(entries: readonly string[]): void {
    const [fs, path] = [node('fs'), node('path')];
    this.holdsOldData = true;
    try {
      for (const entry of entries) {
        const destination = path.join(this.target, entry);
        if (fs.existsSync(destination)) this.move(destination, path.join(this.workspace, 'old', entry));
        this.move(path.join(this.folder, entry), destination);
      }
    } catch (error) {
      for (const [from, to] of this.moves.reverse()) fs.renameSync(to, from);
      this.holdsOldData = false;
      throw error;
    }
    this.holdsOldData = false;
  }

  /** Keeps the workspace if old data could not be moved back out of it. */
  cleanUp(): void {
    if (!this.holdsOldData) node('fs').rmSync(this.workspace, { recursive: true, force: true });
  }

  private move(from: string, to: string): void {
    node('fs').mkdirSync(node('path').dirname(to), { recursive: true });
    node('fs').renameSync(from, to);
    this.moves.push([from, to]);
  }
}
