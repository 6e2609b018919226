// Makes the manual's pictures: each is a cell in JupyterLab, with what the installed kernel shows for it.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { DEFINITIONS, VIEWS } from './examples.mjs';
import { withFrontEnds } from './front-ends.mjs';

const FOLDER = fileURLToPath(new URL('../../../docs/pictures/', import.meta.url));

const PICTURES = {
  step: '%%order normal\n%step (square (+ 2 3))',
  trace: '%trace (square (+ 2 3))',
  derive: '%%show brief\n%derive (square (+ 2 3))',
  compare: '%compare (square (begin (display "!") 3))',
  player: '%%show stepwise\n%step (square (+ 2 3))',
  graph: '%graph (square (+ 2 3))',
  draw: "%draw '(1 (2 3) (4 . 5))",
  diagram: '%%lang L4\n%%diagram\n(define (counter n) (lambda () (set! n (+ n 1)) n))\n(define tick (counter 0))\n(tick)',
  queue: VIEWS.queue,
  account: VIEWS.account,
  infer: '%infer (lambda (f) (f 1))',
  typing: '%typing (lambda (n) (< n 0))',
  tail: VIEWS.tail,
  calls: '%calls (fib 4)',
  machine: '%%show stepwise\n%machine (fact 2)',
  rules: "%%rules sums\ne ::= n | (plus e e)\nn ::= number\n\ne1 --> e1'\n--- left\n(plus e1 e2) --> (plus e1' e2)\n\nn = (+ n1 n2)\n--- add\n(plus n1 n2) --> n",
  test: '%%test\n(fact 5) => 120\n(fib 10) => 56',
};

// How many steps a player is taken forward, to where it has something to show.
const PRESSES = { player: 2, machine: 7 };

await withFrontEnds(async (ends) => {
  ends.write('pictures.ipynb', [DEFINITIONS, ...Object.values(PICTURES)]);
  const lab = await ends.run('pictures.ipynb');
  await lab.setViewportSize({ width: 960, height: 1400 });
  await lab.addStyleTag({ content: '.jp-cell-toolbar, .jp-Collapser { visibility: hidden }' });
  fs.rmSync(FOLDER, { recursive: true, force: true });
  for (const [i, name] of Object.keys(PICTURES).entries()) {
    const cell = lab.locator('.jp-CodeCell').nth(i + 1);
    for (let press = 0; press < (PRESSES[name] ?? 0); press++) {
      await cell.getByLabel('Step forward').click();
    }
    await cell.screenshot({ path: `${FOLDER}${name}.png` });
    console.log(`${name}.png`);
  }
});
