// Writes the site. Usage: node build.js SITE NOTEBOOKS, after `mvn -Pbrowser process-classes`.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { bundle, bundleApplication, extensions, here, readJson } from './bundle.js';
import { publishFiles } from './contents.js';
import { licences } from './licences.js';

const [site, notebooks] = process.argv.slice(2).map((folder) => path.resolve(folder));
const root = path.join(here, '../..');
const resources = path.join(root, 'src/main/resources/lkernel');
const wasm = path.join(root, 'target/browser/wasm/classes.wasm');

/** All that a build writes. Anything else in the folder, such as .git or CNAME, is left alone. */
const OURS = ['index.html', 'licences.txt', '.nojekyll', 'lab', 'assets', 'themes', 'api', 'files'];

function write(name, contents) {
  fs.mkdirSync(path.dirname(path.join(site, name)), { recursive: true });
  fs.writeFileSync(path.join(site, name), contents);
}

/** A name that changes with the content, so that no browser mixes two releases. */
function asset(name, contents) {
  const hashed = `${createHash('sha256').update(contents).digest('hex').slice(0, 8)}-${name}`;
  write(`assets/${hashed}`, contents);
  return hashed;
}

function refuse(reason) {
  console.error(`install.sh: ${reason}`);
  process.exit(1);
}

function clear() {
  if (!path.relative(site, notebooks).startsWith('..')) refuse(`The notebooks are inside ${site}, which is written afresh. Keep them in another folder.`);
  const page = path.join(site, 'lab/index.html');
  const wasBuilt = fs.existsSync(page) && fs.readFileSync(page, 'utf8').includes('name="generator" content="lkernel"');
  const taken = OURS.filter((name) => name !== '.nojekyll' && fs.existsSync(path.join(site, name)));
  if (!wasBuilt && taken.length > 0) refuse(`${site} has its own ${taken.join(', ')}, which the site would replace. Choose another folder.`);
  taken.forEach((name) => fs.rmSync(path.join(site, name), { recursive: true }));
  write('lab/index.html', fs.readFileSync(path.join(here, 'page/lab.html')));
}

async function buildWorker() {
  const texts = fs.readdirSync(resources).filter((name) => /\.(scm|js|txt)$/.test(name)).map((name) => [name, fs.readFileSync(path.join(resources, name), 'utf8')]);
  const elk = asset('elk.js', fs.readFileSync(path.join(here, 'node_modules/elkjs/lib/elk-worker.min.js')));
  const built = await bundle({ entryPoints: ['worker/worker.js'], minify: true, outfile: 'worker.js', write: false }, {
    resources: `export const elk = '${elk}'; export const resources = ${JSON.stringify(Object.fromEntries(texts))};`,
  });
  return asset('worker.js', `${fs.readFileSync(`${wasm}-runtime.js`, 'utf8')};\n${built.outputFiles[0].text}`);
}

function schemasOf(all) {
  return all.filter((each) => each.schemas).flatMap(({ name, schemas, version }) => fs.readdirSync(schemas).map((file) => (
    { id: `${name}:${path.parse(file).name}`, raw: '{}', settings: {}, version, schema: readJson(path.join(schemas, file)) })));
}

async function buildPage() {
  const all = extensions('@jupyterl');
  const kernel = { worker: await buildWorker(), logo: asset('logo.svg', fs.readFileSync(path.join(resources, 'logo-svg.svg'))),
    title: readJson(path.join(root, 'kernel.json')).display_name, version: fs.readFileSync(path.join(root, 'pom.xml'), 'utf8').match(/<version>(.*?)</)[1] };
  const { metafile } = await bundleApplication(all, path.join(site, 'themes'), {
    entryPoints: ['page/start.js'], outdir: path.join(site, 'assets'), entryNames: '[hash]-[name]', chunkNames: '[hash]', assetNames: '[hash]-[name]',
    splitting: true, minify: true, keepNames: true,
  }, { schemas: `export default ${JSON.stringify(JSON.stringify(schemasOf(all)))};`, kernel: `export default ${JSON.stringify(kernel)};` });
  const [script, { cssBundle }] = Object.entries(metafile.outputs).find(([, output]) => output.entryPoint === 'page/start.js');
  const names = { SCRIPT: path.basename(script), STYLE: path.basename(cssBundle), LOGO: kernel.logo, WASM: asset('kernel.wasm', fs.readFileSync(wasm)) };
  write('lab/index.html', fs.readFileSync(path.join(here, 'page/lab.html'), 'utf8').replaceAll(/@([A-Z]+)@/g, (_, name) => `../assets/${names[name]}`));
  write('licences.txt', licences(Object.keys(metafile.inputs), path.join(resources, '../META-INF/licences')));
}

clear();
await buildPage();
publishFiles(notebooks, site, write);
const first = fs.existsSync(path.join(notebooks, 'tour.ipynb')) ? 'lab/index.html?path=tour.ipynb' : 'lab/index.html';
write('index.html', `<!doctype html><meta charset="utf-8"><title>lkernel</title><link rel="icon" href="data:,"><meta http-equiv="refresh" content="0; url=${first}"><a href="${first}">Open the notebooks</a>\n`);
write('api/translations/all.json', JSON.stringify({ data: { en: { displayName: 'English', nativeName: 'English' } }, message: '' }));
write('api/translations/en.json', JSON.stringify({ data: {}, message: '' }));
write('.nojekyll', '');
