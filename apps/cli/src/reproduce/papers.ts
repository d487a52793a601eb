import type { Paper } from './paper.js';

/** Each name is also the paper's folder in `scenarios/`. */
export const PAPERS = {
  diffred: () => import('./diffred/paper.js'),
  brd: () => import('./brd/paper.js'),
  'tcp-model': () => import('./tcp-model/paper.js'),
  sdp: () => import('./sdp/paper.js'),
  'drop-strategies': () => import('./drop-strategies/paper.js'),
} satisfies Record<string, () => Promise<{ paper: Paper }>>;

export type PaperName = keyof typeof PAPERS;
