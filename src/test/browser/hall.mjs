// Holds every view to the bar for a lecture hall, and tries the player, in JupyterLab and on slides.
// Prints each thing that it saw work. With a folder as its argument, it also saves screenshots there.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { DEFINITIONS, VIEWS } from './examples.mjs';
import { OUTPUT, withFrontEnds } from './front-ends.mjs';
import { faultsIn } from './measure.mjs';
import { tryPicturePlayer, tryPlayer } from './player.mjs';

const shots = process.argv[2];
const names = Object.keys(VIEWS);
const faults = [];

async function measure(page, where, theme, reach) {
  for (const width of [850, 1280]) {
    await page.setViewportSize({ width, height: 720 });
    for (const [i, name] of names.entries()) {
      const cell = await reach(i + 1);
      // Both front ends lay themselves out in the frames after a change.
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
      (await cell.evaluate(faultsIn)).forEach((fault) => faults.push(`${name}, ${where}, ${theme}, ${width} px: ${fault}`));
      if (shots) await page.screenshot({ path: path.join(shots, `${name}-${where}-${theme}-${width}.png`) });
    }
  }
}

await withFrontEnds(async (ends) => {
  ends.write('views.ipynb', [DEFINITIONS, ...Object.values(VIEWS)]);
  const lab = await ends.run('views.ipynb');
  const cell = async (index) => {
    const found = lab.locator('.jp-CodeCell').nth(index);
    await found.evaluate((element) => element.scrollIntoView());
    return found;
  };
  for (const theme of ['dark', 'light']) {
    await ends.setTheme(lab, theme);
    await measure(lab, 'lab', theme, cell);
    const slides = await ends.slides('views.ipynb', theme);
    await measure(slides, 'slide', theme, (index) => ends.showSlide(slides, index));
    await slides.close();
  }
  assert.ok(faults.length === 0, faults.join('\n'));
  console.log(`measured ${names.length} views`);

  const picture = (await cell(1 + names.indexOf('draw'))).locator('img');
  const before = (await picture.boundingBox()).width;
  await lab.evaluate(() => window.jupyterapp.commands.execute('application:toggle-presentation-mode'));
  assert.ok((await picture.boundingBox()).width > before * 1.15, 'a picture grows in presentation mode');
  console.log('saw a picture grow');
  await tryPicturePlayer(lab, await cell(1 + names.indexOf('diagram-counters')), shots);
  console.log('played a diagram');
  await lab.close();

  ends.write('player.ipynb', ['(define (sq x) (* x x))', '%step (+ (sq 2) (sq 3))', '%%show stepwise\n%step (sq 5)', '"' + 'room to scroll '.repeat(900) + '"']);
  const notebook = await ends.run('player.ipynb');
  const place = () => notebook.evaluate(() => [window.panel.content.activeCellIndex, ...[...document.querySelectorAll('.jp-CodeCell')].map((each) => each.getBoundingClientRect().top)]);
  await tryPlayer(notebook, (index) => notebook.locator('.jp-CodeCell').nth(index), place);
  console.log('played in JupyterLab');
  const slides = await ends.slides('player.ipynb', 'light');
  await tryPlayer(slides, (index) => ends.showSlide(slides, index), () => slides.evaluate(() => location.hash), shots);
  console.log('played on a slide');

  // A changed copy has no signature, so it is not trusted.
  fs.writeFileSync(path.join(ends.folder, 'untrusted.ipynb'), fs.readFileSync(path.join(ends.folder, 'player.ipynb'), 'utf8').replace('room to', 'space to'));
  const untrusted = await ends.open('untrusted.ipynb');
  const listing = untrusted.locator(OUTPUT).nth(1);
  await listing.getByText('value after 2 steps').waitFor();
  assert.equal(await listing.locator('.lkernel-row:visible').count(), 3);
  assert.equal(await listing.locator('button').count(), 0);
  console.log('saw the whole listing untrusted');
});
