// Bundles JupyterLab's extensions from npm's packages, in the place of the webpack build that pip's packages have had.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import esbuild from 'esbuild';

export const here = path.dirname(fileURLToPath(import.meta.url));
export const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));

/** The installed extensions whose names start so, each with its folder and its package.json. */
export function extensions(prefix) {
  const names = Object.keys(readJson(path.join(here, 'package.json')).dependencies);
  return names.filter((name) => name.startsWith(prefix) && name.endsWith('-extension')).map((name) => {
    const folder = path.join(here, 'node_modules', name);
    const about = readJson(path.join(folder, 'package.json'));
    const existing = (file) => (file && fs.existsSync(path.join(folder, file)) ? path.join(folder, file) : undefined);
    const lab = about.jupyterlab;
    return { name, folder, version: about.version, isMime: Boolean(lab.mimeExtension),
      theme: existing(lab.themePath), style: existing(about.styleModule), schemas: existing(lab.schemaDir) };
  });
}

/** The module `lkernel:extensions`, which gives their plugins and brings in their styles. */
function extensionsModule(all) {
  const list = (isMime) => all.flatMap((each, i) => (each.isMime === isMime ? [`m${i}`] : [])).join();
  const imports = all.map((each, i) => `import * as m${i} from '${each.name}';${each.style && !each.theme ? `import ${JSON.stringify(each.style)};` : ''}`);
  return `${imports.join('\n')}
    export const mimeExtensions = [${list(true)}];
    export const plugins = [${list(false)}].flatMap((each) => each.default);`;
}

/** What the packages expect of webpack. */
const webpackRules = {
  name: 'webpack-rules',
  setup(build) {
    build.onResolve({ filter: /^~/ }, ({ path: name, kind, resolveDir }) => build.resolve(name.slice(1), { kind, resolveDir }));
    build.onResolve({ filter: /(\.svg|\.raw\.css|\?text)$/ }, async ({ path: name, kind, resolveDir, pluginData }) => {
      if (kind === 'url-token' || pluginData) return undefined;
      const found = await build.resolve(name.replace('?text', ''), { kind, resolveDir, pluginData: true });
      return { path: found.path, namespace: 'text' };
    });
    build.onLoad({ filter: /./, namespace: 'text' }, (file) => ({ contents: fs.readFileSync(file.path), loader: 'text' }));
    // Small icons go inside the style sheet, but fonts are fetched only where they are used.
    build.onLoad({ filter: /webfonts.*\.svg$/ }, (file) => ({ contents: fs.readFileSync(file.path), loader: 'file' }));
    // In a chunk of its own, a CommonJS module has only a default export.
    build.onLoad({ filter: /mathjax-extension.lib.index\.js$/ }, (file) => ({
      contents: fs.readFileSync(file.path, 'utf8').replaceAll(/import\('mathjax-full[^']*'\)/g, '$&.then((loaded) => loaded.default)'),
    }));
  },
};

/** Runs esbuild. `modules` gives the text of each import that starts with `lkernel:`. */
export function bundle(options, modules = {}) {
  const given = {
    name: 'given',
    setup(build) {
      build.onResolve({ filter: /^lkernel:/ }, ({ path: name }) => ({ path: name.slice('lkernel:'.length), namespace: 'given' }));
      build.onLoad({ filter: /./, namespace: 'given' }, ({ path: name }) => ({ contents: modules[name], resolveDir: here }));
    },
  };
  const loader = Object.fromEntries(['png', 'gif', 'woff', 'woff2', 'ttf', 'eot'].map((ending) => [`.${ending}`, 'file']));
  return esbuild.build({ bundle: true, metafile: true, logLevel: 'error', absWorkingDir: here, nodePaths: [path.join(here, 'node_modules')],
    loader: { ...loader, '.svg': 'dataurl' }, plugins: [given, webpackRules], ...options });
}

/** Bundles an application that imports `lkernel:extensions`, and puts their themes in a folder. */
export async function bundleApplication(all, themes, options, modules = {}) {
  for (const { name, theme } of all.filter((each) => each.theme)) {
    await bundle({ entryPoints: [theme], minify: true, outfile: path.join(themes, name, 'index.css') });
  }
  return bundle({ format: 'esm', banner: { js: 'globalThis.process ??= {env: {}, argv: [], cwd: () => "/"};' },
    define: { global: 'globalThis', __dirname: '"/"', PACKAGE_VERSION: '"3"', 'process.env.NODE_ENV': '"production"' }, ...options },
  { ...modules, extensions: extensionsModule(all) });
}
