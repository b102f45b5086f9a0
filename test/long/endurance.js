// node --expose-gc endurance.js ROUNDS < programs.json
// Runs an example's programs in turn on the built package, with some rounds sabotaged, and reports on answers and memory.
import { readFileSync } from 'node:fs';
import * as api from 'nag-compat';

const rounds = Number(process.argv[2]);
const SABOTAGE = new Error('sabotage');
let harm = (args) => args;

const isSolver = (name, value) => typeof value === 'function' && value.length > 5 && name !== 'e04wbf';
const wrapped = Object.fromEntries(
  Object.entries(api).map(([name, value]) => [name, isSolver(name, value) ? (...args) => value(...harm(args)) : value]),
);
const programs = JSON.parse(readFileSync(0, 'utf8')).map((text) => {
  const body = text
    .replace(/import (\{[^}]*\}) from 'nag-compat'/, (_, names) => `const ${names.replaceAll(' as ', ': ')} = api`)
    .replace(/console\.log(?=\(\w+\(input\)\);\n$)/, 'return ');
  return new Function('api', body);
});

/** Each callback throws at its nth call. */
const throwing = (nth) => (args) =>
  args.map((arg) => {
    if (typeof arg !== 'function') return arg;
    return (...given) => {
      if (--nth < 0) throw SABOTAGE;
      return arg(...given);
    };
  });

/** The first element of one real array is NaN. */
const poisoning = (which) => (args) => {
  const arrays = args.filter(
    (arg) => arg instanceof Float64Array || (Array.isArray(arg) && arg.some((value) => value % 1)),
  );
  if (arrays.length > 0) arrays[which % arrays.length][0] = NaN;
  return args;
};

const answer = (program) =>
  JSON.stringify(program(wrapped), (key, value) => (ArrayBuffer.isView(value) ? Array.from(value) : value));

function sabotaged(program, how) {
  harm = how;
  try {
    program(wrapped);
  } catch (error) {
    const refusal = error instanceof api.NagError || /^\w+: .*NaN/.test(error.message);
    if (error !== SABOTAGE && !refusal) throw error;
  } finally {
    harm = (args) => args;
  }
}

function megabytes() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}

for (const unit of [0, 6]) api.attachUnit(unit, { write: () => {} });
const first = programs.map(answer);
let [changed, early] = [0, 0];
for (let round = 0; round < rounds; round++) {
  const k = round % programs.length;
  if (round % 7 === 3) sabotaged(programs[k], throwing(round % 5));
  else if (round % 7 === 5) sabotaged(programs[k], poisoning(Math.floor(round / 7)));
  else if (answer(programs[k]) !== first[k]) changed++;
  if (round === Math.floor(rounds / 4)) early = megabytes();
}
console.log(JSON.stringify({ changed, growth: megabytes() - early }));
