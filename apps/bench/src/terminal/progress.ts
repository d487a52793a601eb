import type { Progress } from '@aqm/study';
import { canRedraw, CLEAR_LINE } from '../../../cli/src/terminal/messages.js';
import { progressLine } from '../../../cli/src/terminal/progress-bar.js';

export type OnProgress = (progress: Pick<Progress, 'share'> & Partial<Progress>) => void;

/** Where standard error is a log, as in CI. */
const LOG_MILLISECONDS: number = 10_000;

export function clearProgress(): void {
  if (canRedraw()) process.stderr.write(CLEAR_LINE);
}

export function say(message: string): void {
  clearProgress();
  process.stderr.write(`aqm-bench: ${message.replace(/(?!\n)\p{Cc}/gu, ' ')}\n`);
}

/** Shows a stage of the work: as a bar on a terminal, and elsewhere as a line now and then. */
export function progressOf(stage: string): OnProgress {
  let loggedAt = -Infinity;
  const show: OnProgress = (progress) => {
    const line = (columns: number): string => progressLine({ total: 1, finished: 0, ...progress }, columns);
    if (canRedraw()) {
      const columns = process.stderr.columns || 80;
      process.stderr.write(CLEAR_LINE + `${stage} ${line(columns - stage.length - 1)}`.slice(0, columns - 1));
    } else if (performance.now() - loggedAt >= LOG_MILLISECONDS) {
      loggedAt = performance.now();
      say(`${stage}: ${line(60).trim()}`);
    }
  };
  show({ share: 0 });
  return show;
}
