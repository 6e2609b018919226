// Works on a built site as a student does, and prints each thing that it saw work. Usage: node student.mjs SITE [SCREENSHOTS]
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { faultsIn } from './measure.mjs';
import { textOf, withSite } from './site.mjs';

const [folder, shots] = process.argv.slice(2);
const TOUR = 'lab/index.html?path=tour.ipynb';
const command = (page, name) => page.evaluate((id) => void window.jupyterapp.commands.execute(id), name);
const activeText = (page) => page.evaluate(() => window.panel.content.activeCell.model.sharedModel.source);

async function newCell(page) {
  await page.evaluate(() => window.jupyterapp.commands.execute('notebook:insert-cell-below'));
  const cell = page.locator('.jp-Cell.jp-mod-active');
  await cell.locator('.cm-content').click();
  return cell;
}

async function runTheTour(site, colorScheme, width) {
  const page = await site.open('', await site.newPage({ colorScheme, viewport: { width, height: 1000 } }));
  await page.waitForFunction((isLight) => document.body.dataset.jpThemeLight === isLight, String(colorScheme === 'light'));
  await page.evaluate(() => window.jupyterapp.commands.execute('notebook:clear-all-cell-outputs'));
  await command(page, 'notebook:run-all-cells');
  await page.waitForFunction(() => window.panel.content.widgets.every(({ model }) => model.type !== 'code' || model.executionCount));
  const count = await page.evaluate(() => window.panel.content.widgets.length);
  for (let i = 0; i < count; i++) {
    await page.evaluate((index) => window.panel.content.scrollToItem(index, 'top-center'), i);
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    const cell = page.locator(`.jp-CodeCell[data-windowed-list-index="${i}"]:has(.jp-RenderedHTML)`);
    if (await cell.count()) assert.deepEqual(await cell.evaluate(faultsIn), [], `cell ${i}, ${colorScheme}, ${width} px`);
    if (shots && i % 4 === 1) await page.screenshot({ path: path.join(shots, `tour-${colorScheme}-${width}-${i}.png`) });
  }
  await page.context().close();
}

async function stopALoop(page) {
  await textOf(page, '(define kept 7) (define (spin n) (spin (+ n 1)))');
  const cell = await newCell(page);
  await page.keyboard.insertText('(define also 8) (display "going") (spin 0)');
  await page.keyboard.press('Control+Enter');
  await cell.locator('.jp-OutputArea').getByText('going').waitFor();
  await page.locator('[data-command="notebook:interrupt-kernel"]').click();
  await cell.getByText('The cell was interrupted').waitFor();
  assert.equal(await textOf(page, '(list kept also)'), "'(7 8)");
}

async function meetTheLimits(page) {
  await textOf(page, `%lang scheme\n(define n 0) (define (deep k) (+ 1 (deep k))) (define (grow l f) (grow (f l) f))`);
  const runaways = ['(deep 0)', `${'(+ 1 '.repeat(9000)}0${')'.repeat(9000)}`, "(grow '() (lambda (l) (cons 1 l)))", '(grow 0 (lambda (f) (lambda () f)))', '(grow 0 box)',
    '(grow "s" (lambda (s) (string-append s s)))', '(grow 3 (lambda (k) (* k k)))', "(grow '(1) (lambda (l) (append l l)))", '(range 1000000000)',
    '(let ((l (range 100000))) (apply append (map (lambda (k) l) l)))',
    '%%order need\n(grow 0 add1)', '%%scope dynamic\n(grow 0 list)', '%%test\n(define n 1) (begin (set! kept 0) (grow 0 list)) => 1',
    '%step (begin (set! kept 7) (let nest ((k 0) (f car)) (nest (+ k 1) (lambda () (lambda () (lambda () (lambda () (lambda () (lambda () f)))))))))\n(deep 0)'];
  for (const cell of runaways) {
    assert.match(await textOf(page, cell), /LimitExceeded/, cell.slice(0, 60));
    assert.equal(await textOf(page, '(list kept n)'), "'(7 0)", cell.slice(0, 60));
  }
}

async function getHelp(page) {
  const [completion, help, readiness] = await page.evaluate(async () => {
    const { kernel } = window.panel.sessionContext.session;
    return [await kernel.requestComplete({ code: '"😀" (kep', cursor_pos: 8 }), await kernel.requestInspect({ code: '(car ', cursor_pos: 5, detail_level: 0 }),
      await kernel.requestIsComplete({ code: '(+ 1' })].map((reply) => reply.content);
  });
  assert.deepEqual([completion.matches, completion.cursor_start], [['kept'], 5]);
  assert.match(help.data['text/plain'], /\(car /);
  assert.deepEqual(readiness, { status: 'incomplete', indent: '  ' });
}

async function runPastAnExpectedError(site) {
  const page = await site.open(TOUR);
  await page.evaluate(() => {
    const cells = window.panel.content.model.sharedModel;
    cells.deleteCellRange(0, cells.cells.length);
    cells.insertCells(0, [{ cell_type: 'code', source: '(car 1)', metadata: { tags: ['raises-exception'] } }, { cell_type: 'code', source: '(* 6 7)' }]);
  });
  await command(page, 'notebook:run-all-cells');
  await page.locator('.jp-OutputArea').getByText('42').waitFor();
  await page.context().close();
}

async function requireAFile(page) {
  const library = (word) => `#lang racket\n(provide word) (define word "${word}")`;
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.locator('[data-jp-item-name=uploader]').click()]);
  await chooser.setFiles([{ name: 'mine.rkt', mimeType: '', buffer: Buffer.from(library('שלום')) },
    { name: 'old.scm', mimeType: '', buffer: Buffer.from([0x22, 0xeb, 0xef, 0x22]) }]);
  await page.locator('.jp-DirListing-item', { hasText: 'old.scm' }).waitFor();
  await page.locator('.jp-DirListing-item', { hasText: 'mine.rkt' }).waitFor();
  assert.equal(await textOf(page, '%lang scheme\n(display "once ") (require "mine.rkt") word'), 'once "שלום"');
  await page.evaluate((content) => window.jupyterapp.serviceManager.contents.save('mine.rkt', { type: 'file', format: 'text', content }), library('edited'));
  assert.equal(await textOf(page, '(require "mine.rkt") word'), '"edited"');
  assert.match(await textOf(page, '%load old.scm'), /ëï should be כן/);
  assert.match(await textOf(page, '%load none.scm'), /no such file/);
}

async function edit(page) {
  const cell = await newCell(page);
  await page.keyboard.type("%step (define (f x)\n(if x\n'(1 2\n3)\nλ)) -->\n----- x");
  assert.equal(await activeText(page), "%step (define (f x)\n        (if x\n            '(1 2\n              3)\n            λ)) -->\n----- x");
  const colour = (text) => cell.locator('.cm-line span', { hasText: text }).first().evaluate((span) => getComputedStyle(span).color);
  const plain = await cell.locator('.cm-line').first().evaluate((line) => getComputedStyle(line).color);
  for (const text of ['%step', 'λ', '-->', '-----']) assert.notEqual(await colour(text), plain, text);
  await page.keyboard.type(' (a)');
  await cell.locator('.cm-matchingBracket').first().waitFor();
  const text = await newCell(page);
  await page.keyboard.insertText('$\\lambda x. \\frac{x}{2}$');
  await command(page, 'notebook:change-cell-to-markdown');
  await command(page, 'notebook:run-cell');
  await text.locator('mjx-mfrac').waitFor();
}

async function keepTheWork(site, page) {
  const has = (text) => page.evaluate((wanted) => window.panel.content.model.toString().includes(wanted), text);
  await page.waitForFunction(() => !window.panel.content.model.dirty);
  const file = path.join(folder, 'files/tour.ipynb');
  const published = fs.readFileSync(file, 'utf8');
  fs.writeFileSync(file, published.replace('Five minutes', 'Six minutes'));
  try {
    await site.open(TOUR, page);
    assert.deepEqual([await has('(spin 0)'), await has('Six minutes')], [true, false]);
    await page.getByRole('menuitem', { name: 'File' }).click();
    await page.getByText('Get the Published Version Back').click();
    await page.getByText('Yours is kept as tour (copy).ipynb').waitFor();
    assert.deepEqual([await has('(spin 0)'), await has('Six minutes')], [false, true]);
    await site.open('lab/index.html?path=tour (copy).ipynb', page);
    await page.waitForFunction(() => window.jupyterapp.shell.currentWidget.content.model.toString().includes('(spin 0)'));
  } finally {
    fs.writeFileSync(file, published);
  }
}

await withSite(folder, async (site) => {
  await runTheTour(site, 'light', 1280);
  await runTheTour(site, 'dark', 820);
  await runPastAnExpectedError(site);
  console.log('ran the tour');
  const page = await site.open(TOUR);
  for (const [step, seen] of [[stopALoop, 'stopped a loop'], [meetTheLimits, 'met the limits'], [getHelp, 'got help'], [requireAFile, 'required a file'], [edit, 'edited']]) {
    await step(page);
    console.log(seen);
  }
  if (shots) await page.screenshot({ path: path.join(shots, 'editor.png') });
  await keepTheWork(site, page);
  console.log('kept the work');
  const old = await site.newPage();
  await old.addInitScript(() => (WebAssembly.validate = () => false));
  await old.goto(site.url + TOUR);
  await old.getByText(/needs WebAssembly GC: use Chrome/).waitFor();
  console.log('was told of an old browser');
});
