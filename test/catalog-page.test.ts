import { catalog } from '@aqm/scenario';
import { format } from 'prettier';
import { expect, test } from 'vitest';

const code = (text) => `\`${text}\``;
const escaped = (text) => text.replace(/[*_[\]]/g, '\\$&');
const list = (items) => items.map((item) => `- ${item}`).join('\n');

function optionList(options) {
  const items = options.map(({ name, kind, help, required, writtenDefault }) => {
    const usual = required ? 'required' : writtenDefault;
    const words = Array.isArray(kind) ? ` One of ${kind.map(code).join(', ')}.` : '';
    return `${code(name)}${usual ? ` (${escaped(usual)})` : ''}: ${escaped(help)}${words}`;
  });
  return items.length > 0 ? [list(items)] : [];
}

/** What several types have alike stands once, with the first. */
function typeSections(entries) {
  return entries.flatMap(({ type, summary, options, traits }, index) => {
    const same = (one, other) => JSON.stringify(one) === JSON.stringify(other);
    const sharedWith = (entry) => options.filter((option) => entry.options.some((other) => same(option, other)));
    const [model] = entries.slice(0, index).sort((one, other) => sharedWith(other).length - sharedWith(one).length);
    const shared = model ? sharedWith(model) : [];
    const sentences = [
      summary,
      traits?.reads.length && `It reads a group's ${traits.reads.map(code).join(', ')}.`,
      shared.length > 0 &&
        `As for [${model.type}](#${model.type}): ${shared.map(({ name }) => code(name)).join(', ')}.`,
    ];
    return [
      `### ${type}`,
      sentences.filter(Boolean).join(' '),
      ...optionList(options.filter((each) => !shared.includes(each))),
    ];
  });
}

test("the manual's options are those of the catalog", async () => {
  const { disciplines, flows, groupOptions, variants, warnings } = catalog();
  const page = [
    '<!-- Made from the catalog by `npm run manual`. Edit the rows, not this page. -->',
    '# Catalog',
    'Every type of queue and flow that a [scenario](scenarios.md) can name, with its options and, in brackets, their defaults; and every warning. `aqm list TYPE` prints the same.',
    '## Disciplines',
    ...typeSections(disciplines),
    '## Flows',
    'A group of any type takes these keys. A label matters only to the queues that read it.',
    ...optionList(groupOptions),
    ...typeSections(flows),
    '## TCP variants',
    list(variants.map(({ type, summary }) => `${code(type)}: ${summary}`)),
    '## Warnings',
    list(warnings.map((row) => `${code(row.code)}: ${escaped(row.summary)} ${escaped(row.advice)}`)),
  ];
  const text = await format(page.join('\n\n'), { parser: 'markdown' });
  await expect(text, 'A row changed. Run: npm run manual').toMatchFileSnapshot('../docs/catalog.md');
});
