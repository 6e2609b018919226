// Measures a built site, and prints the figures as JSON. Usage: node site.mjs SITE, with the kernel installed. bench.py runs it.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { withFrontEnds } from '../test/browser/front-ends.mjs';
import { textOf, withSite } from '../test/browser/site.mjs';

const folder = process.argv[2];
const ROUNDS = 5;
const TURNS = 30;
const FIB = '(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))';
const BIWA = fileURLToPath(new URL('../test/browser/node_modules/biwascheme/release/biwascheme-min.js', import.meta.url));

async function best(measure) {
  const times = [];
  for (let i = 0; i < ROUNDS; i++) times.push(await measure());
  return Math.min(...times);
}

/** The milliseconds of `window.run`, which must give this text. */
async function timeOf(page, code, value) {
  const [took, outputs] = await page.evaluate(async (text) => {
    const start = performance.now();
    const shown = await window.run(text);
    return [performance.now() - start, JSON.stringify(shown)];
  }, code);
  assert.ok(outputs.includes(value), outputs);
  return took;
}

/** In a page and a kernel that have run nothing. */
async function runAll(page) {
  const took = await page.evaluate(async () => {
    await window.panel.sessionContext.session.kernel.info;
    await window.jupyterapp.commands.execute('notebook:clear-all-cell-outputs');
    await new Promise((settled) => setTimeout(settled, 3000));
    const start = performance.now();
    await window.jupyterapp.commands.execute('notebook:run-all-cells');
    while (window.panel.content.widgets.some(({ model }) => model.type === 'code' && !model.executionCount)) await new Promise(requestAnimationFrame);
    return performance.now() - start;
  });
  await page.evaluate(() => window.panel.sessionContext.shutdown());
  await page.context().close();
  return took;
}

const figures = {};
await withSite(folder, async (site) => {
  const page = await site.open('');
  assert.equal(await textOf(page, '(+ 1 2)'), '3');
  figures.bytes = site.gzippedBytes();
  await textOf(page, FIB);
  const peer = await site.newPage();
  await peer.addScriptTag({ path: BIWA });
  await peer.evaluate((fib) => {
    const biwa = new window.BiwaScheme.Interpreter();
    window.run = (code) => biwa.evaluate(code);
    window.run(fib);
  }, FIB);
  // They take turns, so that a busy moment of the machine's slows both.
  const times = { fib: [], idle: [], biwa: [] };
  for (let turn = 0; turn < TURNS; turn++) {
    times.fib.push(await timeOf(page, '(fib 25)', '75025'));
    times.idle.push(await timeOf(page, '75025', '75025'));
    times.biwa.push(await timeOf(peer, '(fib 25)', '75025'));
  }
  figures.fib = Math.min(...times.fib) - Math.min(...times.idle);
  figures.biwa = Math.min(...times.biwa);
  await page.context().close();
  figures.tour = await best(async () => runAll(await site.open('')));
});
await withFrontEnds(async (lab) => {
  let round = 0;
  figures.jvmTour = await best(async () => {
    const name = `tour-${round++}.ipynb`;
    fs.copyFileSync(path.join(folder, 'files/tour.ipynb'), path.join(lab.folder, name));
    return runAll(await lab.open(name));
  });
});
console.log(JSON.stringify(figures));
