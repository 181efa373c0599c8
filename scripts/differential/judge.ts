/** Runs a trial on both engines, and shrinks a difference. */
import { toleranceFor, type Sessions } from './tolerances.js';
import { aspectThatDiffers, resultOf, type Result, type Trial } from './trial.js';

export interface Verdict {
  readonly trial: Trial;
  readonly ours: Result;
  readonly sparks: Result;
  /** In what the results differ, if they do. */
  readonly aspect?: string;
  /** Why that difference is accepted, if it is. */
  readonly tolerance?: string;
}

const MAX_SHRINKING_RUNS = 40;

export class Judge {
  constructor(private readonly sessions: Sessions) {}

  verdict(trial: Trial, ours = resultOf(trial, this.sessions.embedded)): Verdict {
    const sparks = resultOf(trial, this.sessions.remote);
    const aspect = aspectThatDiffers(ours, sparks);
    return { trial, ours, sparks, aspect, tolerance: aspect && toleranceFor(trial, ours, sparks, this.sessions) };
  }

  /** The smallest trial found that differs in the same aspect. */
  shrink(verdict: Verdict, runsLeft = MAX_SHRINKING_RUNS): Verdict {
    for (const trial of verdict.trial.smaller()) {
      const ours = resultOf(trial, this.sessions.embedded);
      if (ours.kind !== verdict.ours.kind) continue;
      if (runsLeft-- === 0) break;
      const smaller = this.verdict(trial, ours);
      if (smaller.aspect === verdict.aspect && !smaller.tolerance) return this.shrink(smaller, runsLeft);
    }
    return verdict;
  }
}
