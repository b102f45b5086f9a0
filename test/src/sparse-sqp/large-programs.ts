// Programs of any size, each hard in its own way.
import { element, equal, type Element, type Program, type Row } from './program.js';
import { range, square } from './programs.js';

/** A chain of links of length 1 hangs between two points. The variables are the two coordinates of each joint. */
export function catenary(links: number): Program {
  const x0 = range(links + 1).flatMap((k) => [0.6 * k, -0.6 * k * (1 - k / links)]);
  const bounds = (free: number) => x0.map((value, j) => (j < 2 || j >= 2 * links ? value : free));
  const link = (x: number, y: number, u: number, v: number) => {
    const [across, up] = [u - x, v - y];
    return [across ** 2 + up ** 2, -2 * across, -2 * up, 2 * across, 2 * up];
  };
  return {
    x0,
    lower: bounds(-Infinity),
    upper: bounds(Infinity),
    cost: x0.map((_, j) => (j % 2) / links),
    rows: range(links).map((k) => ({ element: element([2 * k, 2 * k + 1, 2 * k + 2, 2 * k + 3], link), upper: 1 })),
  };
}

/** A loaded square membrane, which may sag at each point no further than that lies from the edge. It has no rows. */
export function membrane(side: number): Program {
  const h = 1 / (side - 1);
  const room = range(side ** 2).map((j) => {
    const [a, b] = [j % side, Math.floor(j / side)];
    return h * Math.min(a, b, side - 1 - a, side - 1 - b);
  });
  const strain = (j: number, k: number) => element([j, k], (u, v) => [(u - v) ** 2 / 2, u - v, v - u]);
  return {
    x0: room.map(() => 0),
    upper: room,
    lower: room.map((value) => -value),
    objective: range(side * (side - 1)).flatMap((j) => [strain(j, j + 1), strain(j, j + side)]),
    cost: room.map(() => -5 * h * h),
  };
}

/** A cart with drag is brought home by a bounded force, at a bounded speed: long arcs on bounds of controls and states. */
export function cart(steps: number): Program {
  const h = 20 / steps;
  const [speed, place, force] = [0, 1, 2].map((block) => (k: number) => block * (steps + 1) + k);
  const x0 = range(3 * steps + 2).map((j): number => (j === place(0) ? 10 : 0));
  const bounds = (onSpeed: number, onPlace: number, onForce: number) =>
    x0.map((value, j) =>
      j === 0 || j === place(0) ? value : j < place(0) ? onSpeed : j < force(0) ? onPlace : onForce,
    );
  const change = (of: (k: number) => number, k: number, by: number) =>
    [
      [of(k + 1), 1],
      [of(k), -1],
      [by, -h],
    ] as const;
  const drag = (k: number) => element([speed(k)], (v) => [0.05 * h * v ** 3, 0.15 * h * v * v]);
  return {
    x0,
    lower: bounds(-1, -Infinity, -0.3),
    upper: bounds(1, Infinity, 0.3),
    objective: range(steps + 1).map((k) => square(place(k), 0, h)),
    rows: [
      ...range(steps).map((k) => ({ element: drag(k), linear: change(speed, k, force(k)), ...equal(0) })),
      ...range(steps).map((k) => ({ linear: change(place, k, speed(k)), ...equal(0) })),
    ],
  };
}

/** Independent programs as one, whose minimum is the sum of theirs. */
export function joined(programs: readonly Program[]): Program {
  const starts = programs.map((_, k) => programs.slice(0, k).reduce((sum, { x0 }) => sum + x0.length, 0));
  const all = (of: 'x0' | 'lower' | 'upper' | 'cost', absent: number) =>
    programs.flatMap((program) => program.x0.map((_, j) => program[of]?.[j] ?? absent));
  const moved = ({ of, at }: Element, k: number) =>
    element(
      of.map((j) => j + starts[k]),
      at,
    );
  const rows = programs.flatMap(({ rows = [] }, k) =>
    rows.map((row): Row => ({
      ...row,
      element: row.element && moved(row.element, k),
      linear: row.linear?.map(([j, a]) => [j + starts[k], a]),
    })),
  );
  return {
    x0: all('x0', 0),
    lower: all('lower', -Infinity),
    upper: all('upper', Infinity),
    cost: all('cost', 0),
    objective: programs.flatMap(({ objective = [] }, k) => objective.map((one) => moved(one, k))),
    rows: [...rows.filter((row) => row.element), ...rows.filter((row) => !row.element)],
  };
}
