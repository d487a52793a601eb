import { COLORS, INK } from '../chart/style.js';

type Pair = readonly [light: string, dark: string];

/** The page's colours, as CSS variables. */
const VARIABLES: Readonly<Record<string, Pair>> = {
  paper: ['#fff', '#15191e'],
  panel: ['#f4f6f8', '#1e242b'],
  ink: ['#1d232a', '#e4e8ec'],
  faint: ['#5a6672', '#9ba7b3'],
  line: ['#cfd6dd', '#414b56'],
  rule: ['#eceff2', '#2a3139'],
  accent: ['#0065a0', '#6cb8f0'],
  'warning-paper': ['#fff6e0', '#332a14'],
  'good-badge': ['#d9f0e3', '#16382a'],
  'good-ink': ['#0b5a35', '#8fe0b4'],
  'mixed-badge': ['#fdeec8', '#3d3112'],
  'mixed-ink': ['#6b4700', '#f3cf7a'],
  'bad-badge': ['#fbdcd5', '#47211c'],
  'bad-ink': ['#8f2410', '#ffaa9c'],
};

/** In the order of `COLORS`, with the same hues. */
const DARK_SERIES: readonly string[] = [
  '#459be6',
  '#f2792b',
  '#1fbf92',
  '#e08fbc',
  '#f5c542',
  '#a5dcfa',
  '#f4f4f4',
  '#8d959e',
];

/** Charts are drawn once, in the light colours that their files need. CSS overrides those attributes in a dark page. */
const PAINTS: readonly Pair[] = [
  ...COLORS.map((color, place): Pair => [color, DARK_SERIES[place]]),
  [INK, 'var(--ink)'],
  ['white', 'var(--paper)'],
  ['#444444', '#c2cad2'],
  ['#555555', '#b0b9c2'],
  ['#999999', '#77828e'],
  ['#e8e8e8', 'var(--rule)'],
];

function variables(scheme: 0 | 1): string {
  return Object.entries(VARIABLES)
    .map(([name, pair]) => `--${name}:${pair[scheme]}`)
    .join(';');
}

const REPAINTS: string[] = PAINTS.map(([light, dark]) =>
  ['fill', 'stroke'].map((part) => `figure [${part}='${light}']{${part}:${dark}}`).join(''),
);

/** Print stays light. */
export const SCHEMES: string = `:root{color-scheme:light;${variables(0)}}
@media screen and (prefers-color-scheme:dark){
:root{color-scheme:dark;${variables(1)}}
${REPAINTS.join('\n')}
}`;
