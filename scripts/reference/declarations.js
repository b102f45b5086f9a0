// The public API as a line for each exported name.

export function parameterText({ name, type, optional, rest }) {
  return `${rest ? '...' : ''}${name}${optional && !rest ? '?' : ''}: ${type}`;
}

const withoutComments = (text) => text.replace(/\/\*[^]*?\*\/|\/\/.*/g, '').replace(/\s+/g, ' ');

export function declarationsOf(routines) {
  return new Map(
    routines.flatMap(({ functions, types, constants }) => [
      ...functions.flatMap(({ name, aliases, parameters, returnType }) => [
        [name, `function ${name}(${parameters.map(parameterText).join(', ')}): ${returnType}`],
        ...aliases.map((alias) => [alias, `const ${alias} = ${name}`]),
      ]),
      ...types.map(({ name, text }) => [name, text ? withoutComments(text) : `class ${name}`]),
      ...constants.map(({ name }) => [name, `const ${name}`]),
    ]),
  );
}
