// The benchmark's table and plot.
import { PLOT_WIDTH, linePlot, plotHeight, type Plot, type Series } from '../../cli/plot.js';
import type { Measured, Timing } from './measure.js';

function shown({ seconds, fault }: Timing, flops?: number): string {
  if (fault) return `FAILED (${fault})`;
  return `${Number((1e3 * seconds).toPrecision(3))} ms${flops ? `, ${(flops / seconds / 1e9).toFixed(1)} GFLOP/s` : ''}`;
}

export function line({ family, case: { size, flops }, ours, peers }: Measured): string {
  const others = Object.entries(peers).map(([name, timing]) => {
    const ratio = timing.fault || ours.fault ? '' : ` (x${(ours.seconds / timing.seconds).toPrecision(2)})`;
    return `${name} ${shown(timing, flops)}${ratio}`;
  });
  return `  ${family.padEnd(38)}${String(size).padStart(8)}${shown(ours, flops).padStart(flops ? 28 : 12)}   ${others.join('; ')}`.trimEnd();
}

/** Geometric means of our time over each peer's, on the cases that both solve. */
export function means(results: readonly Measured[]): string[] {
  return [...new Set(results.flatMap(({ peers }) => Object.keys(peers)))].flatMap((name) => {
    const both = results.filter(({ ours, peers }) => !ours.fault && peers[name] && !peers[name].fault);
    const logs = both.map(({ ours, peers }) => Math.log(ours.seconds / peers[name].seconds));
    const mean = Math.exp(logs.reduce((sum, value) => sum + value, 0) / logs.length);
    return both.length > 0 ? `  our time over ${name}'s, on ${both.length} cases: x${mean.toPrecision(2)}` : [];
  });
}

function families(results: readonly Measured[]): [string, Measured[]][] {
  const names = new Set(results.map((result) => result.family));
  return [...names].map((name) => [name, results.filter((result) => result.family === name)]);
}

/** The power of the size at which our time grows, between the two largest cases of each family. */
export function growth(results: readonly Measured[]): string[] {
  return families(results).flatMap(([family, members]) => {
    const [smaller, larger] = members.slice(-2);
    if (!larger) return [];
    const power = Math.log(larger.ours.seconds / smaller.ours.seconds) / Math.log(larger.case.size / smaller.case.size);
    return `  ${family}: time grows as size^${power.toFixed(1)}`;
  });
}

function plotOf(title: string, results: readonly Measured[]): Plot {
  const series = families(results).flatMap(([family, members], colour): Series[] => {
    const points = (timing: (result: Measured) => Timing | undefined) =>
      members.map(
        (result) => [result.case.size, timing(result)?.fault ? NaN : 1e3 * (timing(result)?.seconds ?? NaN)] as const,
      );
    const peer = Object.keys(members[0].peers)[0];
    const own = { label: peer ? `${family} (dashed: ${peer})` : family, colour, points: points(({ ours }) => ours) };
    return [own, { colour, dashed: true, points: points(({ peers }) => peers[peer]) }];
  });
  return { title, x: { label: 'size', log: true }, y: { label: 'milliseconds', log: true }, series };
}

/** Time against size: a panel for each benchmark, two to a row. */
export function timePlot(benchmarks: ReadonlyMap<string, readonly Measured[]>): string {
  const plots = [...benchmarks].map(([name, results]) => plotOf(name, results));
  let height = 0;
  const panels = plots.map((plot, i) => {
    const panel = `<g transform="translate(${(i % 2) * PLOT_WIDTH} ${height})">${linePlot(plot)}</g>`;
    if (i % 2 === 1 || i === plots.length - 1)
      height += 12 + Math.max(...plots.slice(i - (i % 2), i + 1).map(plotHeight));
    return panel;
  });
  const size = `width="${2 * PLOT_WIDTH}" height="${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}>\n<rect ${size} fill="#fff"/>\n${panels.join('\n')}\n</svg>\n`;
}
