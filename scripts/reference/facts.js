// Runs the source for what only running it can tell: the option and exit tables, and each example's results.
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

export async function readFacts() {
  const contents = [
    "export { ABOUTS } from './routines/abouts.generated.ts';",
    "export { EXAMPLES } from './routines/examples.generated.ts';",
    "export { PROGRAMS } from './cli/programs.generated.ts';",
    "export { remarkOn, validateExample } from './cli/validate/comparison.ts';",
  ].join('\n');
  const outfile = 'build/facts.js';
  await build({ stdin: { contents, resolveDir: '.' }, outfile, bundle: true, format: 'esm', platform: 'node' });
  const { ABOUTS, EXAMPLES, PROGRAMS, remarkOn, validateExample } = await import(pathToFileURL(outfile));
  return (folder) => {
    const example = EXAMPLES.find(({ routine }) => routine === folder);
    const figures =
      example && validateExample(example).figures.map((figure) => ({ ...figure, remark: remarkOn(figure) }));
    return { ...ABOUTS[folder], example: example && { title: example.title, programs: PROGRAMS[folder], figures } };
  };
}
