// The manual's counts, verdicts and values are those on record. `npm run manual` writes them anew.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { SIGNS, VERDICTS } from '../src/claim.js';
import { PAPER_NAMES } from '../src/papers.js';

const pathOf = (file) => fileURLToPath(new URL(`../../../${file}`, import.meta.url));
const records = Object.fromEntries(
  PAPER_NAMES.map((name) => [name, JSON.parse(readFileSync(pathOf(`packages/papers/verdicts/${name}.json`), 'utf8'))]),
);

const counted = (name) => records[name].claims.filter(({ apart }) => !apart);
const countOf = (claims, reading) =>
  VERDICTS.map((verdict) => claims.filter(({ verdicts }) => verdicts[reading] === verdict).length);
const table = (head, rows) =>
  ['<!-- prettier-ignore -->', ...[head, head.map(() => '-'), ...rows].map((row) => `| ${row.join(' | ')} |`)].join(
    '\n',
  );

function counts() {
  const row = (label, claims) => [
    label,
    claims.length,
    ...['plain', 'chosen'].map((id) => countOf(claims, id).join(' / ')),
  ];
  return table(
    ['`PAPER`', 'Claims', 'Plain reading: ✓ / ≈ / ✗', 'Chosen reading: ✓ / ≈ / ✗'],
    [...PAPER_NAMES.map((name) => row(`\`${name}\``, counted(name))), row('All', PAPER_NAMES.flatMap(counted))],
  );
}

function verdictsOf({ readings, claims }) {
  const ids = readings.map(({ id }) => id);
  const rows = claims.map(({ claim, where, apart, verdicts }) => [
    `${claim} (${where})${apart ? `. _Not counted: ${apart}_` : ''}`,
    ...ids.map((id) => SIGNS[verdicts[id]]),
  ]);
  const list = readings.map(({ id, what, foundByLooking }) => `- **${id}**${foundByLooking ? ' †' : ''}: ${what}.`);
  return `${list.join('\n')}\n\n${table(['Claim', ...ids], rows)}`;
}

function valuesOf({ chosen }) {
  return chosen
    .map(({ what, value, foundByLooking }) => `- ${what}${foundByLooking ? ' †' : ''}: ${value}.`)
    .join('\n');
}

describe.each(PAPER_NAMES)('the record of %s', (name) => {
  it('counts the claims that are not set apart', () => {
    for (const { id, count } of records[name].readings)
      expect(Object.values(count)).toEqual(countOf(counted(name), id));
  });

  it('has a cause, borne out by the run, for each claim that falls short', () => {
    for (const { claim, verdicts, why = '' } of records[name].claims) {
      expect(Boolean(why), claim).toBe(verdicts.chosen !== 'reproduced');
      expect(why, claim).not.toMatch(/does not bear|this run does not|More seeds/);
    }
  });
});

it('docs/papers.md has what is on record', async () => {
  const parts = [
    ['counts', counts()],
    ...PAPER_NAMES.flatMap((name) => [
      [`verdicts of ${name}`, verdictsOf(records[name])],
      [`values of ${name}`, valuesOf(records[name])],
    ]),
  ];
  let text = readFileSync(pathOf('docs/papers.md'), 'utf8');
  for (const [part, content] of parts) {
    const between = new RegExp(`(<!-- ${part} -->)[^]*?(<!-- end -->)`);
    expect(text).toMatch(between);
    text = text.replace(between, (_, start, end) => [start, content, end].join('\n\n'));
  }
  await expect(text).toMatchFileSnapshot(pathOf('docs/papers.md'));
});

it('the README has the counts on record', () => {
  const claims = PAPER_NAMES.flatMap(counted);
  const [[plain], [chosen]] = ['plain', 'chosen'].map((id) => countOf(claims, id));
  expect(readFileSync(pathOf('README.md'), 'utf8').replace(/\s+/g, ' ')).toContain(
    `Of their ${claims.length} claims that count, ${plain} reproduce under a plain reading of the text, and ${chosen} under`,
  );
});
