// Reads the public API from the source: each routine folder's exports, with their doc comments.
import { readFileSync } from 'node:fs';
import { Node, Project, ts } from 'ts-morph';

const ARGUMENT = /^(In\/out|In|Out|Workspace)(?: \[(.*?)\])?: (.*)$/;

const oneLine = (text = '') => text.replace(/\s+/g, ' ').trim();

/** Comment text as Markdown, with `{@link name}` as plain code. */
const prose = (text) => oneLine(text).replace(/\{@link ([^}\s]+)\s*\}/g, '`$1`');

function docOf(declaration) {
  const holder = Node.isVariableDeclaration(declaration) ? declaration.getVariableStatement() : declaration;
  return holder.getJsDocs().at(-1);
}

/** The declaration that a type's name refers to. */
function declarationOf(node) {
  const symbol = Node.isTypeReference(node) ? node.getTypeName().getSymbol() : undefined;
  return (symbol?.getAliasedSymbol() ?? symbol)?.getDeclarations()[0];
}

function isBox(node) {
  const declaration = declarationOf(node);
  return Node.isTypeAliasDeclaration(declaration) ? isBox(declaration.getTypeNode()) : declaration?.getName() === 'Box';
}

function parameterOf(parameter, tags) {
  const name = parameter.getName();
  const tag = tags.find((candidate) => Node.isJSDocParameterTag(candidate) && candidate.getName() === name);
  const comment = prose(tag?.getCommentText()).replace(/^- /, '');
  const [, direction, length, text = comment] = ARGUMENT.exec(comment) ?? [];
  const type = oneLine(parameter.getTypeNode()?.getText());
  return {
    name,
    type,
    box: isBox(parameter.getTypeNode()),
    optional: parameter.isOptional(),
    rest: parameter.isRestParameter(),
    direction,
    length,
    text,
  };
}

function dialectOf(name, folder, parameters) {
  if (folder === 'snopt') return 'SNOPT';
  if (folder === 'nag_nlp_sparse_sol') return 'fl90';
  if (parameters.at(-1)?.name === 'fail') return 'C';
  if (/^[a-z]\d\d[a-z]{2}$/.test(name)) return 'Toolbox';
  return /^[a-z]\d\d[a-z]{3}$/.test(name) ? 'Fortran' : undefined;
}

function functionOf(declaration, folder, names) {
  const name = declaration.getName();
  const tags = docOf(declaration)?.getTags() ?? [];
  const parameters = declaration.getParameters().map((parameter) => parameterOf(parameter, tags));
  return {
    name,
    aliases: names.filter((other) => other !== name),
    dialect: dialectOf(name, folder, parameters),
    summary: prose(docOf(declaration)?.getDescription()),
    parameters,
    returnType: oneLine(declaration.getReturnTypeNode()?.getText()),
    returns: prose(tags.find((tag) => tag.getTagName() === 'returns')?.getCommentText()),
  };
}

/** The labels of the tuple that a Toolbox routine returns. */
function outputsOf(declaration) {
  const node = declaration.getReturnTypeNode();
  const tuple = [node, declarationOf(node)]
    .map((holder) => holder?.getFirstDescendantByKind(ts.SyntaxKind.TupleType))
    .find(Boolean);
  return tuple
    ?.getElements()
    .filter(Node.isNamedTupleMember)
    .map((member) => ({ name: member.getName(), type: oneLine(member.getTypeNode().getText()) }));
}

function routineOf(folder, file) {
  const names = new Map();
  for (const [name, declarations] of file.getExportedDeclarations()) {
    names.set(declarations[0], [...(names.get(declarations[0]) ?? []), name]);
  }
  const routine = { name: folder, functions: [], types: [], constants: [] };
  for (const [declaration, exported] of names) {
    const summary = prose(docOf(declaration)?.getDescription());
    if (Node.isFunctionDeclaration(declaration)) {
      routine.functions.push({ ...functionOf(declaration, folder, exported), outputs: outputsOf(declaration) });
    } else if (Node.isVariableDeclaration(declaration)) routine.constants.push({ name: exported[0], summary });
    else {
      const text = Node.isClassDeclaration(declaration) ? undefined : declaration.getText().replace(/^export /, '');
      routine.types.push({ name: exported[0], summary, text });
    }
  }
  return routine;
}

/** One entry for each folder that routines/index.ts exports. */
export function readApi() {
  const compilerOptions = { module: ts.ModuleKind.NodeNext, types: [] };
  const project = new Project({ compilerOptions, skipLoadingLibFiles: true });
  const folders = [...readFileSync('routines/index.ts', 'utf8').matchAll(/'\.\/(\w+)\/index\.js'/g)].map(
    ([, folder]) => folder,
  );
  const files = folders.map((folder) => project.addSourceFileAtPath(`routines/${folder}/index.ts`));
  project.resolveSourceFileDependencies();
  return folders.map((folder, i) => routineOf(folder, files[i]));
}
