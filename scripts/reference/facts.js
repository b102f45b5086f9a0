// Runs the source for what only running it can tell: the option and exit tables, and each example's results.
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

export async function readFacts(folders) {
  const described = folders.filter((folder) => existsSync(`routines/${folder}/about.ts`));
  const contents = [
    ...described.map((folder) => `import { ABOUT as ${folder} } from './routines/${folder}/about.ts';`),
    `export const about = { ${described.join(', ')} };`,
    "export { EXAMPLES } from './routines/examples.generated.ts';",
    "export { PROGRAMS } from './cli/programs.generated.ts';",
    "export { remarkOn, validateExample } from './cli/validate/comparison.ts';",
  ].join('\n');
  const outfile = 'build/facts.js';
  await build({ stdin: { contents, resolveDir: '.' }, outfile, bundle: true, format: 'esm', platform: 'node' });
  const { about, EXAMPLES, PROGRAMS, remarkOn, validateExample } = await import(pathToFileURL(outfile));
  return (folder) => {
    const example = EXAMPLES.find(({ routine }) => routine === folder);
    const figures =
      example && validateExample(example).figures.map((figure) => ({ ...figure, remark: remarkOn(figure) }));
    return { ...about[folder], example: example && { title: example.title, programs: PROGRAMS[folder], figures } };
  };
}
