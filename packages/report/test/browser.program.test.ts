import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { renderPage, renderReport, reportPage } from '@aqm/report';
import { chromium, type Browser } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { scratch } from '../../../test/support/cli.js';
import { needsProgram } from '../../../test/support/needs.js';
import { fixture } from './fixture.js';

const MARKUP = '</script><img src=x onerror=alert(1)>';
const QUOTES = `'"&amp;\u0001`;

let browser: Browser | undefined;
afterAll(() => browser?.close());

async function newPage(context) {
  const executablePath = needsProgram(context, 'chromium');
  browser ??= await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  return browser.newPage({ offline: true });
}

test('the report opens offline, keeps names as text, and reads on a laptop and a phone', async (context) => {
  const page = await newPage(context);
  const edit = (run) => run.warnings.push(MARKUP);
  const files = await renderReport(
    fixture({ title: MARKUP, names: [MARKUP, '=1+1'], groups: [QUOTES, MARKUP], seeds: 3, edit }),
  );
  const folder = scratch({ 'report.html': files[0].content });
  const url = pathToFileURL(join(folder, 'report.html')).href;

  const [requests, complaints] = [[], []];
  page.on('request', (request) => requests.push(request.url()));
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  await page.goto(url);

  expect(await page.title()).toBe(MARKUP);
  expect(await page.locator('h1').textContent()).toBe(MARKUP);
  expect(await page.locator('thead th').allTextContents()).toEqual(['', MARKUP, '=1+1', `=1+1 − ${MARKUP}`]);
  expect(await page.locator('pre').textContent()).toContain(`name: ${MARKUP}\n`);
  expect(await page.locator('section:last-child').textContent()).toContain('aqm 1.2.3 with seeds 1 to 3');
  expect([await page.locator('img').count(), await page.locator('script').count()]).toEqual([0, 1]);

  for (const width of [1280, 390]) {
    await page.setViewportSize({ width, height: 800 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    const labels = await page.locator('.panel svg:visible text').evaluateAll((texts) =>
      texts.map((text) => {
        const [box, chart] = [text, text.ownerSVGElement].map((element) => element.getBoundingClientRect());
        const inside =
          box.left >= chart.left && box.right <= chart.right && box.top >= chart.top && box.bottom <= chart.bottom;
        return {
          text: text.textContent,
          inside,
          pixels:
            parseFloat(getComputedStyle(text).fontSize) * Math.hypot(text.getScreenCTM().a, text.getScreenCTM().b),
        };
      }),
    );
    expect(labels.length).toBeGreaterThan(100);
    expect(labels.filter(({ inside, pixels }) => !inside || pixels < 11)).toEqual([]);

    await page.locator('.panel').nth(1).locator('.mark-rect path').first().hover({ force: true });
    expect(await page.locator('#tip:visible').textContent()).toBe(`${MARKUP}\nmean wait (ms): 61 [58.5, 63.5]`);
  }

  const charts = files.slice(1).map((file) => file.content);
  const faults = await page.evaluate(
    (texts) =>
      texts.map(
        (text) =>
          new DOMParser().parseFromString(text, 'image/svg+xml').querySelector('parsererror, img, script')?.outerHTML,
      ),
    charts,
  );
  expect(faults).toEqual(new Array(await page.locator('figure').count()).fill(undefined));
  expect({ requests, complaints }).toEqual({ requests: [url], complaints: [] });
});

/** Runs in the page. Contrasts are WCAG's, against the nearest background. */
function contrasts() {
  const luminance = (color) => {
    const parts = color.match(/[\d.]+/g).map((part) => part / 255);
    const [r, g, b] = parts.map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
    return 0.2126 * r + 0.7152 * g + 0.0722 * b;
  };
  const behind = (element) => {
    const { backgroundColor } = getComputedStyle(element);
    return backgroundColor === 'rgba(0, 0, 0, 0)' ? behind(element.parentElement) : luminance(backgroundColor);
  };
  const all = (selector, paint) =>
    [...document.querySelectorAll(selector)].map((element) => {
      const [low, high] = [luminance(getComputedStyle(element)[paint]), behind(element)].sort((a, b) => a - b);
      return (high + 0.05) / (low + 0.05);
    });
  return {
    paper: behind(document.body),
    text: Math.min(...all('body :not(svg, svg *, script)', 'color'), ...all('svg text', 'fill')),
    marks: Math.min(...all('.mark-line', 'stroke'), ...all('.mark-symbol, .mark-rect, .legend rect', 'fill')),
    glare: Math.max(...all('[paint-order], .panel svg > g > g:first-child > path:first-child', 'stroke')),
  };
}

test('a page is dark and legible on a dark screen, and light in print and in its files', async (context) => {
  const names = [...'abcdefgh'];
  const own = reportPage(fixture({ names, seeds: 2, edit: (run) => run.warnings.push('careful') }));
  const cards = ['good', 'mixed', 'bad'].map((tone) => ({
    title: tone,
    badge: { label: tone, tone },
    list: 'all',
    facts: [],
  }));
  const series = names.map((name, x) => ({ name, points: [{ x, y: x, label: name }] }));
  const figure = {
    title: 'labels',
    x: { label: 'x' },
    y: { label: 'y' },
    mark: 'points',
    series,
    references: [{ y: 1, label: 'one' }],
  };
  const more = [
    { heading: 'box', text: 'text', highlight: true },
    { heading: 'cards', cards, figures: [figure] },
  ];
  const [html, chart] = await renderPage({ ...own, sections: [...own.sections, ...more] });
  const page = await newPage(context);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setContent(html.content);
  const dark = await page.evaluate(contrasts);
  expect(dark.paper).toBeLessThan(0.05);
  expect(dark.text).toBeGreaterThan(4.5);
  expect(dark.marks).toBeGreaterThan(3);
  expect(dark.glare).toBeLessThan(1.5);

  const ink = () =>
    page
      .locator('svg text[fill]')
      .first()
      .evaluate((text) => getComputedStyle(text).fill);
  await page.emulateMedia({ media: 'print' });
  expect([(await page.evaluate(contrasts)).paper, await ink()]).toEqual([1, 'rgb(34, 34, 34)']);
  await page.emulateMedia({ media: 'screen' });
  await page.setContent(chart.content);
  expect(await ink()).toBe('rgb(34, 34, 34)');
});

test('on a phone, a table keeps each queue’s name and point in view however far it is scrolled', async (context) => {
  const names = ['fifo', 'a queue with a name that is rather long'];
  const points = [1, 2].map((step) => ({
    'flows.ftp.count': step,
    'flows.voice.count': step,
    'bottleneck.rate': step,
  }));
  const [html] = await renderReport(fixture({ names, points, seeds: 2 }));
  const page = await newPage(context);
  await page.setViewportSize({ width: 390, height: 800 });
  await page.setContent(html.content);
  const seen = await page.locator('.scroll').evaluateAll((boxes) =>
    boxes.flatMap((box) => {
      box.scrollLeft = box.scrollWidth;
      const [labels, figure] = [
        box.querySelectorAll('tbody th:not([colspan]), .heading span'),
        box.querySelector('td:last-child'),
      ];
      const shown = [...labels].filter((label) => {
        const { left, right } = label.getBoundingClientRect();
        return left >= 0 && right <= (label.matches('th') ? figure.getBoundingClientRect().left : 390);
      });
      return box.scrollLeft > 0 ? shown.map((label) => label.textContent) : [];
    }),
  );
  const rows = (...queues) =>
    [1, 2].flatMap((n) => [`flows.ftp.count = ${n}, flows.voice.count = ${n}, bottleneck.rate = ${n}`, ...queues]);
  expect(seen).toEqual([...rows(...names), ...rows(`${names[1]} − fifo`)]);
});
