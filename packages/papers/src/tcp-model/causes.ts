import { around, check } from '../claim.js';
import type { Findings } from '../paper.js';
import { because } from '../why.js';
import { atFullWindow, transmitted, type Grid } from './grid.js';
import { dipAndPeak } from './red-claims.js';

export function causesOf(grid: Grid, others: ReadonlyMap<string, Grid>): Findings['causes'] {
  const [before, after] = [0.8, 0.9].map((weight) => transmitted(grid.at({ weight })));
  return {
    'weight-lowers': because(
      'One step is level instead of falling, by far less than a figure could show. The average is rounded down to whole packets, so near weights give almost the same chain.',
      check('change in transmitted packets, weight 0.8 to 0.9', after - before, around(0, 1e-4)),
    ),
    'weight-varies': because(
      'The coefficient of variation, the only such measure that section 3 defines, rises at every step. The variance does not, since the mean falls.',
    ),
    returns: because(
      "Unknown. The paper's program must have differed from its text, which loses nothing at weight 0.1, and no reading " +
        'tried gives this figure: three of Eq. 1, and a ramp one packet wider. Under this one the fall does end at weight 0.1, but the return is slight.',
      ...[0.1, 0.5, 0.7, 1].map((pMax) =>
        check(`full window at pmax ${pMax}`, atFullWindow(grid.at({ weight: 0.1, pMax })), { above: 0 }),
      ),
    ),
    dip: because(
      'Unknown. The dip and the peak are there under every reading of Eq. 1, and a change of one packet at either ' +
        "threshold moves them. None puts both at the paper's values, and coarser steps of pmax do not either.",
      ...[...others].flatMap(([reading, other]) =>
        dipAndPeak(other.reduced()).map((pMax, turn) =>
          check(`${['dip', 'peak'][turn]}, ${reading}`, pMax, { above: 0 }),
        ),
      ),
    ),
  };
}
