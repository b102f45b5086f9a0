// A line plot as SVG, with no scripts, styles or fonts from elsewhere.
import { escaped } from './markup.js';

export interface Series {
  readonly label?: string;
  readonly points: readonly (readonly [x: number, y: number])[];
  /** Series with the same number have the same colour. */
  readonly colour?: number;
  readonly dashed?: boolean;
}

export interface Axis {
  readonly label: string;
  /** Points that are not positive are left out of a logarithmic plot. */
  readonly log?: boolean;
}

export interface Plot {
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
}

export const PLOT_WIDTH = 460;
const FRAME = { left: 70, right: 440, top: 30, bottom: 230 } as const;
const LEGEND_TOP = 282;
const LINE_HEIGHT = 15;
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#56b4e9', '#e69f00', '#444444'];

interface Scale {
  readonly ticks: readonly { readonly at: number; readonly text: string }[];
  place(value: number): number;
}

/** Spans the values with about five round steps, from pixel `from` to pixel `to`. */
function scaleOf(values: readonly number[], log: boolean, from: number, to: number): Scale {
  const measure = log ? Math.log10 : (value: number): number => value;
  const [least, most] = [Math.min(...values.map(measure)), Math.max(...values.map(measure))];
  const rough = (most - least || Math.abs(most) || 1) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = Math.max(
    log || values.every(Number.isInteger) ? 1 : 0,
    power * ([1, 2, 5].find((k) => k * power >= rough) ?? 10),
  );
  const first = Math.floor(least / step);
  const count = Math.max(1, Math.ceil(most / step) - first);
  const pixel = (steps: number): number => Number((from + ((to - from) * steps) / count).toFixed(1));
  const text = (value: number): string =>
    log && Math.abs(value) > 3 ? `1e${value}` : String(Number((log ? 10 ** value : value).toPrecision(8)));
  return {
    ticks: Array.from({ length: count + 1 }, (_, i) => ({ at: pixel(i), text: text((first + i) * step) })),
    place: (value) => pixel(measure(value) / step - first),
  };
}

function label(x: number, y: number, anchor: string, text: string, more: string = ''): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}"${more}>${escaped(text)}</text>`;
}

function axes(plot: Plot, x: Scale, y: Scale): string[] {
  const { left, right, top, bottom } = FRAME;
  const grid = [
    ...x.ticks.map(({ at }) => `M${at} ${top}V${bottom}`),
    ...y.ticks.map(({ at }) => `M${left} ${at}H${right}`),
  ];
  return [
    `<path d="${grid.join('')}" stroke="#ddd"/>`,
    ...x.ticks.map(({ at, text }) => label(at, bottom + 15, 'middle', text)),
    ...y.ticks.map(({ at, text }) => label(left - 5, at + 4, 'end', text)),
    label(PLOT_WIDTH / 2, 17, 'middle', plot.title, ' font-weight="bold"'),
    label((left + right) / 2, bottom + 32, 'middle', plot.x.label),
    label(-(top + bottom) / 2, 12, 'middle', plot.y.label, ' transform="rotate(-90)"'),
  ];
}

function stroke({ colour = 0, dashed }: Series): string {
  return `fill="none" stroke="${COLOURS[colour % COLOURS.length]}" stroke-width="1.6"${dashed ? ' stroke-dasharray="4 3"' : ''}`;
}

export function plotHeight({ series }: Plot): number {
  return LEGEND_TOP - 10 + LINE_HEIGHT * series.filter((one) => one.label).length;
}

export function linePlot(plot: Plot): string {
  const usable = (value: number, { log }: Axis): boolean => Number.isFinite(value) && (!log || value > 0);
  const series = plot.series.map((one) => ({
    ...one,
    points: one.points.filter(([x, y]) => usable(x, plot.x) && usable(y, plot.y)),
  }));
  const all = series.flatMap(({ points }) => points);
  if (all.length === 0) return '';
  const x = scaleOf(
    all.map((point) => point[0]),
    plot.x.log ?? false,
    FRAME.left,
    FRAME.right,
  );
  const y = scaleOf(
    all.map((point) => point[1]),
    plot.y.log ?? false,
    FRAME.bottom,
    FRAME.top,
  );
  const curves = series.map((one) => {
    const places = one.points.map(([u, v]) => [x.place(u), y.place(v)]);
    const dots = places.map(([u, v]) => `M${u - 1.5} ${v}a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0-3 0`).join('');
    return `<polyline points="${places.join(' ')}" ${stroke(one)}/><path d="${dots}" ${stroke({ ...one, dashed: false })}/>`;
  });
  const legend = series
    .filter((one) => one.label)
    .map((one, i) => {
      const at = LEGEND_TOP + LINE_HEIGHT * i;
      return `<path d="M${FRAME.left} ${at - 4}h22" ${stroke(one)}/>${label(FRAME.left + 28, at, 'start', one.label ?? '')}`;
    });
  const [width, height] = [PLOT_WIDTH, plotHeight(plot)];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" aria-label="${escaped(plot.title)}" font-family="sans-serif" font-size="11">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...axes(plot, x, y),
    ...curves,
    ...legend,
    '</svg>',
  ].join('\n');
}
