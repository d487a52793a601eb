import { readdirSync, readFileSync } from 'node:fs';
import { PAPER_NAMES, starterOf } from '@aqm/papers';

const EXAMPLES = new URL('../../../examples/', import.meta.url);
const FIRST = 'calls-beside-downloads.yaml';

function examples() {
  const names = readdirSync(EXAMPLES).sort();
  const read = (name, encoding) => readFileSync(new URL(name, EXAMPLES), encoding);
  // The page does not search for settings, and has no plug-in but one.
  const beyondThePage = /^tune:|--plugin (?!\.\/deadline\.mjs)/m;
  const scenarios = names.filter((name) => name.endsWith('.yaml') && !beyondThePage.test(read(name, 'utf8')));
  return [FIRST, ...scenarios.filter((name) => name !== FIRST)].map((name) => {
    const text = read(name, 'utf8');
    const named = names.filter((file) => /\.(?!yaml$)\w+$/.test(file) && text.includes(file));
    return {
      id: name.replace('.yaml', ''),
      group: 'Examples',
      name,
      text,
      files: Object.fromEntries(named.map((file) => [file, read(file, 'base64')])),
      examplePlugin: named.some((file) => file.endsWith('.mjs')),
    };
  });
}

async function paper(id) {
  const { file, text } = await starterOf(id);
  return { id, group: 'Papers', name: file, text, files: {} };
}

/** What the page offers to start from, as src/starters.ts reads it. */
export async function starters() {
  return [...examples(), ...(await Promise.all(PAPER_NAMES.map(paper)))];
}
