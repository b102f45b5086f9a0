// The TypeDoc site: a module for each routine, whose page opens with its reference, and the manual beside them.
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { Application } from 'typedoc';

const STAGE = 'build/site';
/** A routine's page has its own heading, and its tables want the room. */
const STYLE = '.tsd-page-title:has(+ * h1) h1 { display: none } .container-main { grid-template-columns: 1fr 4fr 1fr }';

/** A link to a routine's Markdown page goes to its module in the site. */
function linked(text) {
  return text
    .replace(/\[([^\]]+)\]\((?:docs\/)?reference\/README\.md\)/g, '$1 (the routines are listed at the side)')
    .replace(/\[([^\]]+)\]\((?:docs\/)?reference\/(\w+)\.md[^)]*\)/g, '{@link $2! | $1}');
}

function stageManual() {
  const pages = readdirSync('docs').filter((file) => file.endsWith('.md'));
  cpSync('docs', `${STAGE}/docs`, { recursive: true });
  for (const file of pages) {
    const [heading, ...body] = readFileSync(`docs/${file}`, 'utf8').split('\n');
    writeFileSync(
      `${STAGE}/docs/${file}`,
      `---\ntitle: ${JSON.stringify(heading.slice(2))}\n---\n${heading}\n${linked(body.join('\n'))}`,
    );
  }
  writeFileSync(
    `${STAGE}/README.md`,
    linked(readFileSync('README.md', 'utf8')).replace('](LICENSE)', '](../../LICENSE)'),
  );
  return pages.map((file) => `${STAGE}/docs/${file}`);
}

function stageRoutine(name) {
  const entry = `${STAGE}/${name}.ts`;
  writeFileSync(
    entry,
    `/**\n * {@include ./docs/reference/${name}.md}\n * @module ${name}\n */\nexport * from '../../routines/${name}/index.js';\n`,
  );
  return entry;
}

export async function buildSite(routines, out) {
  rmSync(STAGE, { recursive: true, force: true });
  mkdirSync(STAGE, { recursive: true });
  writeFileSync(
    `${STAGE}/tsconfig.json`,
    JSON.stringify({ extends: '../../tsconfig.json', compilerOptions: { rootDir: '../..' }, include: ['*.ts'] }),
  );
  writeFileSync(`${STAGE}/style.css`, `@media (min-width: 1200px) { ${STYLE} }`);
  const application = await Application.bootstrap({
    name: 'nag-compat',
    projectDocuments: stageManual(),
    entryPoints: routines.map(stageRoutine),
    readme: `${STAGE}/README.md`,
    tsconfig: `${STAGE}/tsconfig.json`,
    highlightLanguages: ['typescript', 'javascript', 'bash', 'json', 'html', 'c', 'matlab', 'fortran-free-form'],
    sort: ['documents-first', 'alphabetical'],
    customCss: `${STAGE}/style.css`,
    disableSources: true,
    skipErrorChecking: true,
    validation: { notExported: false },
  });
  const project = await application.convert();
  if (!project) throw new Error('TypeDoc could not read the source');
  await application.generateDocs(project, out);
}
