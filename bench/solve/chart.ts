import { scaleLog } from 'd3';
import { ORDERS } from '../common/families';
import { count, duration } from '../common/figures';
import { ORDER_TITLES } from './headline';
import { leadOf, leadText, type Row } from './report';

const WIDTH = 820;
const TOP = 88;
const ROW_HEIGHT = 26;
const NAMES_WIDTH = 104;
const PANEL_WIDTH = (WIDTH - NAMES_WIDTH) / ORDERS.length;
const [OURS, THEIRS, INK, FAINT] = ['#0969da', '#bc4c00', '#1f2328', '#d1d9e0'];

function label(x: number, y: number, anchor: string, text: string, style = `fill="${INK}"`): string {
  const escaped = text.replace('>', '&gt;');
  // The outline keeps grid lines from running through the text.
  return `<text stroke="#fff" stroke-width="4" paint-order="stroke" x="${x.toFixed(1)}" y="${y + 4}" text-anchor="${anchor}" ${style}>${escaped}</text>`;
}

function line(x1: number, y1: number, x2: number, y2: number, width: number): string {
  return `<path d="M${x1.toFixed(1)} ${y1}L${x2.toFixed(1)} ${y2}" stroke="${FAINT}" stroke-width="${width}"/>`;
}

const BOLD = `fill="${INK}" font-weight="bold"`;
const dot = (x: number, y: number): string => `<circle cx="${x.toFixed(1)}" cy="${y}" r="5" fill="${OURS}"/>`;
const square = (x: number, y: number): string =>
  `<rect x="${(x - 4.5).toFixed(1)}" y="${y - 4.5}" width="9" height="9" fill="${THEIRS}"/>`;

/** Our time and LEMON's on a logarithmic axis, so that the length of each line is the lead. */
export function chart(allRows: readonly Row[]): string {
  const rows = allRows.filter(({ shape }) => shape !== 'staircase');
  const shapes = [...new Set(rows.map(({ shape }) => shape))];
  const yOf = (shape: Row['shape']): number => TOP + shapes.indexOf(shape) * ROW_HEIGHT;
  const bottom = TOP + shapes.length * ROW_HEIGHT - 12;
  const allTimes = rows.flatMap(timesOf);
  const scale = scaleLog().domain([Math.min(...allTimes) / 1.3, Math.max(...allTimes)]);
  const panels = ORDERS.flatMap((order, index) => {
    const left = NAMES_WIDTH + index * PANEL_WIDTH;
    const right = left + PANEL_WIDTH - 28;
    const x = scale.copy().range([left, right - 72]);
    const decades = x.ticks().filter((ms) => Number.isInteger(Math.log10(ms)));
    const marks = rows
      .filter((row) => row.order === order)
      .map((row) => {
        const [ours, theirs] = timesOf(row).map((ms) => x(ms));
        const y = yOf(row.shape);
        const lead = label(right, y, 'end', leadText(leadOf(row)), BOLD);
        return leadOf(row) ? line(ours, y, theirs, y, 3) + square(theirs, y) + dot(ours, y) + lead : lead;
      });
    return [
      label(left, TOP - 30, 'start', ORDER_TITLES[order], BOLD) + label(right, TOP - 30, 'end', 'lead'),
      ...decades.map(
        (ms) => line(x(ms), TOP - 14, x(ms), bottom, 1) + label(x(ms), bottom + 14, 'middle', duration(ms)),
      ),
      ...marks,
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 36}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    label(16, 24, 'start', `Time to solve ${count(rows[0].size)} vertices`, `${BOLD} font-size="16"`),
    dot(WIDTH - 230, 24) + label(WIDTH - 218, 24, 'start', 'Graph Matching'),
    square(WIDTH - 88, 24) + label(WIDTH - 76, 24, 'start', 'LEMON'),
    ...shapes.map((shape) => label(16, yOf(shape), 'start', shape)),
    ...panels,
    '</svg>\n',
  ].join('\n');
}

function timesOf({ results: { fast, lemon } }: Row): number[] {
  return [fast, lemon].flatMap((result) => (result && result.kind !== 'crashed' ? result.ms : []));
}
