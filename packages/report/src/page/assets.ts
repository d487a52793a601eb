import { SCHEMES } from './schemes.js';

/** A table that is cut off has a shade at its right, which a cover that scrolls with it hides at the end. */
export const STYLE: string = `
${SCHEMES}
*{box-sizing:border-box}
body{margin:0 auto;padding:24px 16px 48px;max-width:1124px;background:var(--paper);color:var(--ink);overflow-wrap:anywhere;
  font:15px/1.5 system-ui,Helvetica,Arial,sans-serif;-webkit-text-size-adjust:100%}
h1{font-size:26px;line-height:1.2;margin:0 0 8px}
h2{font-size:20px;margin:36px 0 8px;padding-top:16px;border-top:1px solid var(--line)}
h3{font-size:16px;margin:0}
p{margin:8px 0;max-width:80ch}
a{color:var(--accent)}
nav{display:flex;flex-wrap:wrap;gap:2px 18px;font-size:14px}
aside{margin:16px 0;padding:4px 14px;background:var(--warning-paper);border-left:4px solid #e69f00}
pre{padding:12px;background:var(--panel);font-size:13px;overflow-x:auto}
footer{margin-top:36px;color:var(--faint);font-size:13px}
.figures{display:flex;flex-wrap:wrap;gap:0 12px}
figure{width:100%;margin:12px 0}
figure.half{width:540px;max-width:100%}
figure h3 a{margin-left:8px;font-size:12px;font-weight:400;white-space:nowrap}
figcaption p{margin:2px 0;color:var(--faint);font-size:14px}
.legend{display:flex;flex-wrap:wrap;gap:0 16px;margin:6px 0 0;padding:0;list-style:none;font-size:13px}
.legend svg{margin-right:5px;vertical-align:-1px}
.panels{display:flex;flex-wrap:wrap;gap:10px 12px;margin-top:8px}
.panel{max-width:100%}
.panel svg{display:block;max-width:100%;height:auto}
.panel .narrow{display:none}
.scroll{margin:14px 0;overflow-x:auto;background:linear-gradient(var(--paper),var(--paper)) right/14px 100% no-repeat local,
  linear-gradient(to left,var(--line),transparent) right/14px 100% no-repeat scroll}
.tall{max-height:80vh;width:fit-content;max-width:100%}
.tall thead{position:sticky;top:0;z-index:1;background:var(--paper)}
table{border-collapse:separate;border-spacing:0;font-size:14px;font-variant-numeric:tabular-nums;overflow-wrap:normal}
th,td{padding:3px 12px;border-bottom:1px solid var(--rule);text-align:left;vertical-align:top}
thead th{border-bottom:1px solid var(--faint);vertical-align:bottom;white-space:pre-line}
tbody th{font-weight:400}
tr>:first-child{padding-left:0}
.pinned tr>:first-child:not([colspan]),.heading span{position:sticky;left:0;background:var(--paper)}
.heading span{display:inline-block;max-width:calc(100vw - 48px);overflow-wrap:anywhere}
.heading th{padding-top:12px;font-weight:600}
.number{text-align:right}
td.number{white-space:nowrap}
th.spread{padding-right:76px}
td small{display:inline-block;min-width:64px;padding-left:.4em;text-align:left;color:var(--faint);font-size:12px}
.prose{min-width:24ch;overflow-wrap:anywhere}
.highlights{display:flex;flex-wrap:wrap;gap:12px;margin:16px 0}
.highlights>div{flex:1 1 320px;padding:12px 16px 6px;background:var(--panel);border-radius:6px}
.badge{display:inline-block;padding:0 8px;border-radius:10px;font-size:12px;font-weight:600;line-height:20px;white-space:nowrap}
.good{background:var(--good-badge);color:var(--good-ink)}
.mixed{background:var(--mixed-badge);color:var(--mixed-ink)}
.bad{background:var(--bad-badge);color:var(--bad-ink)}
.glance{columns:420px;column-gap:28px;margin:0;padding:0;list-style:none;font-size:14px}
.glance li{display:flex;align-items:baseline;gap:8px;padding:3px 0;break-inside:avoid}
.glance .badge{flex:0 0 138px}
.glance a{color:inherit;text-decoration-color:var(--faint)}
.beside{display:grid;grid-template-columns:minmax(0,1fr);gap:0 20px;align-items:start}
article{margin:12px 0;padding:10px 12px;border:1px solid var(--line);border-radius:6px;font-size:14px;scroll-margin:12px}
article:target{border-color:var(--accent);box-shadow:0 0 0 1px var(--accent)}
article h3{margin-top:4px;font-size:15px;line-height:1.35}
article p,article ul{margin:4px 0}
article ul{padding:0;list-style:none}
article li{margin:2px 0}
article small,summary{color:var(--faint)}
article table{font-size:12px}
.beside th.spread{padding-right:12px}
article th,article td,article th.spread{padding:2px 4px}
.beside td small{display:block;min-width:0;padding:0;text-align:right}
article .prose{min-width:12ch}
summary{cursor:pointer}
@media (min-width:1140px){
  .beside{grid-template-columns:minmax(0,1fr) 724px}
  .beside>div{position:sticky;top:0}
}
#tip,#dot{position:fixed;pointer-events:none}
#tip{max-width:min(320px,90vw);padding:6px 9px;border-radius:4px;background:var(--ink);color:var(--paper);font-size:13px;white-space:pre-line}
#dot{width:12px;height:12px;margin:-6px;border:2px solid var(--ink);border-radius:50%}
@media (max-width:640px){
  .glance li{display:block}
  .glance .badge{margin-right:6px}
  .panel .wide{display:none}
  .panel .narrow{display:block}
  table{font-size:13px}
  pre{white-space:pre-wrap}
  .pinned .prose:first-child{min-width:18ch}
  th,td,th.spread{padding:3px 5px}
  td small{display:block;min-width:0;padding:0;text-align:right;font-size:11px;line-height:1.1}
}
@media print{pre{white-space:pre-wrap}figure,article{break-inside:avoid}nav,figure h3 a{display:none}}
`;

/** Shows the values of the point nearest the pointer, from the data that each panel carries. */
export const SCRIPT: string = `
const tip = document.getElementById('tip'), dot = document.getElementById('dot');
function hide() { tip.hidden = dot.hidden = true; }
function show(event) {
  hide();
  const svg = event.target.closest('svg[data-area]');
  if (!svg) return;
  const panel = svg.parentNode, data = (panel.tips ??= JSON.parse(panel.dataset.tips));
  const box = svg.getBoundingClientRect(), zoom = box.width / svg.viewBox.baseVal.width;
  const [left, top, width, height] = svg.dataset.area.split(',').map((pixels) => pixels * zoom);
  const [across, down] = data.weights;
  let best;
  for (const { name, points } of data.series) for (const point of points) {
    const x = box.left + left + point[0] * width / 1000, y = box.top + top + point[1] * height / 1000;
    const distance = Math.hypot((x - event.clientX) * across, (y - event.clientY) * down);
    if (!best || distance < best.distance) best = { distance, x, y, name, point };
  }
  if (!best) return;
  const lines = [best.name, data.y + ': ' + best.point[3]];
  if (best.point[2] !== best.name) lines.splice(1, 0, data.x + ': ' + best.point[2]);
  tip.textContent = lines.join('\\n');
  tip.hidden = dot.hidden = false;
  tip.style.left = '0';
  const room = document.documentElement.clientWidth - tip.offsetWidth - 4, above = best.y - tip.offsetHeight - 12;
  tip.style.left = Math.max(4, Math.min(best.x + 12, room)) + 'px';
  tip.style.top = (above < 4 ? best.y + 12 : above) + 'px';
  dot.style.left = best.x + 'px';
  dot.style.top = best.y + 'px';
}
document.body.addEventListener('pointermove', show);
document.body.addEventListener('pointerdown', show);
addEventListener('scroll', hide);
`;
