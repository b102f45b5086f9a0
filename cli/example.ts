import { InputError, STATUS, print, type Command } from './command.js';
import { exampleNamed } from './examples.js';
import { PROGRAMS } from './programs.generated.js';
import { named } from './scan/judge.js';

/** The dialect that a name such as e04uff or f11jnc asks for by its last letter, or that a long name belongs to. */
function dialectOf(name: string): string | undefined {
  if (name.startsWith('nag_')) return named(name)[0]?.dialect;
  return { a: 'fortran', f: 'fortran', c: 'c' }[/^[a-z]\d\d[a-z]{2}([acf])$/.exec(name)?.[1] ?? ''];
}

export const example: Command = {
  operands: 'ROUTINE',
  summary: "Print a routine's example as a complete program.",
  details: 'Save it as a .mjs file in a project that has nag-compat installed, and run it with node.',
  flags: { dialect: { value: 'D', help: 'fortran (the default, where there is one), toolbox, c, fl90 or snopt' } },
  run(names, flags) {
    if (names.length !== 1) throw new InputError(`example takes one routine, but was given ${names.length}.`);
    const { routine, dialects } = exampleNamed(names[0]);
    const asked = String(flags.dialect ?? dialectOf(names[0].toLowerCase()) ?? dialects[0].dialect).toLowerCase();
    const found = dialects.find(({ dialect }) => dialect === (asked === 'matlab' ? 'toolbox' : asked));
    if (!found)
      throw new InputError(
        `${routine} has no '${asked}' form; it has ${dialects.map(({ dialect }) => dialect).join(', ')}.`,
      );
    print(PROGRAMS[routine][found.dialect].trimEnd());
    return STATUS.success;
  },
};
