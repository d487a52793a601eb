/** Stands near the start of every page and chart. */
export const SIGNATURE: string = '<!-- Drawn by aqm -->';

const CSV_HEADER: RegExp = /^name,seed,(.*,)?scope,subject,measure,value\n/;

/** Whether a file that starts with this text is a page, a chart or a CSV that this package wrote. */
export function isReportFile(start: string): boolean {
  return start.slice(0, 200).includes(SIGNATURE) || CSV_HEADER.test(start);
}

/** The names of the SVG files that belong to a page that this package wrote. */
export function chartsOf(page: string): string[] {
  return Array.from(page.matchAll(/<a href="([a-z\d-]+\.svg)">/g), ([, name]) => name);
}
