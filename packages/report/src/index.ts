export type { Axis, Figure, Mark, Panel, Point, Reference, Series } from './figure.js';
export { chartsOf, isReportFile } from './own-files.js';
export { renderPage, type Page, type Prose, type ReportFile, type Section } from './page/render-page.js';
export { renderReport } from './report.js';
export { ellipse } from './sections/ellipses.js';
export * from './text.js';
