// The manual's counts are those on record. `npm run manual` writes them anew.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { VERDICTS } from '../src/claim.js';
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
  const between = /(<!-- counts -->)[^]*?(<!-- end -->)/;
  const page = readFileSync(pathOf('docs/papers.md'), 'utf8');
  expect(page).toMatch(between);
  const text = page.replace(between, (_, start, end) => [start, counts(), end].join('\n\n'));
  await expect(text).toMatchFileSnapshot(pathOf('docs/papers.md'));
});

it('the README has the counts on record', () => {
  const claims = PAPER_NAMES.flatMap(counted);
  const [[plain], [chosen]] = ['plain', 'chosen'].map((id) => countOf(claims, id));
  expect(readFileSync(pathOf('README.md'), 'utf8').replace(/\s+/g, ' ')).toContain(
    `Of their ${claims.length} claims that count, ${plain} reproduce under a plain reading of the text, and ${chosen} under`,
  );
});
