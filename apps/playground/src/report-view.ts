import type { ReportFile } from '@aqm/report';
import { byId, download, element } from './dom.js';
import type { ReportStart } from './worker/report.js';

/** The report escapes every name in its markup. Its scripts are left behind. */
function parse(html: string): Document {
  return new DOMParser().parseFromString(html, 'text/html');
}

/** A scenario's own `figure` is what it is there to show, so that stands under its introduction. */
function mainFigure(): HTMLElement {
  const holder = document.getElementById('main-figure') ?? element('div', { id: 'main-figure' });
  if (!holder.isConnected) byId('introduction').after(holder);
  return holder;
}

/** Shows the report's text and tables, and returns a place for each figure. */
export function showReport({ html, figures }: ReportStart): HTMLElement[] {
  const [page, report] = [parse(html), byId('report')];
  // A figure stays, dimmed, until its successor is drawn, so that the page does not jump.
  const earlier = new Map([...document.querySelectorAll('figure')].map((figure) => [figure.dataset.title, figure]));
  const places = [...page.querySelectorAll('.figures')].flatMap((holder, section) =>
    figures[section].map((title) => {
      const place = earlier.get(title) ?? element('figure');
      earlier.delete(title);
      place.dataset.title = title;
      place.ariaBusy = 'true';
      return holder.appendChild(place);
    }),
  );
  byId('summary').replaceChildren(...page.querySelectorAll('header > p, header > aside'));
  const sections = [...page.querySelectorAll('main > section')];
  mainFigure().replaceChildren(...sections.filter((section) => section.firstChild?.textContent === 'Main figure'));
  report.replaceChildren(...page.querySelectorAll('main > section'));
  return places;
}

export function showFigure(place: HTMLElement, [page, chart]: readonly ReportFile[]): void {
  const figure = parse(page.content).querySelector('figure') as HTMLElement;
  const save = element('button', { onclick: () => download(chart.name, chart.content) }, 'Save SVG');
  figure.querySelector('h3 a')?.replaceWith(save);
  place.replaceChildren(...figure.childNodes);
  place.ariaBusy = 'false';
}

export function clearReport(): void {
  mainFigure().replaceChildren();
  byId('summary').replaceChildren();
  byId('report').replaceChildren();
}
