import assert from 'node:assert/strict';
import path from 'node:path';

/**
 * Uses the player by mouse and by keys. Cell 1 has a listing of six rows, and cell 2 one of three that
 * is stepwise. `place` tells where the notebook or the slides stand, which must not change.
 */
export async function tryPlayer(page, reach, place, shots) {
  let cell = await reach(1);
  const rows = async () => (await cell.locator('.lkernel-row:visible').allInnerTexts()).map((row) => row.trim()[0]).join('');
  const control = (name) => cell.getByLabel(name, { exact: true });
  const ending = () => cell.locator('.lkernel-ending').isVisible();

  assert.equal(await rows(), '012345');
  await control('Play step by step').click();
  assert.equal(await rows(), '0');
  assert.equal(await ending(), false);
  const start = await place();
  await control('Step forward').click();
  await control('Step forward').click();
  assert.equal(await rows(), '12');
  assert.deepEqual(await cell.locator('.lkernel-row:visible mark').allInnerTexts(), ['(* 2 2)'], 'only the step before has its redex marked');
  if (shots) await page.screenshot({ path: path.join(shots, 'player.png') });
  await control('Step back').click();
  assert.equal(await rows(), '01');
  for (const [key, shown] of [['ArrowRight', '12'], ['PageDown', '23'], ['ArrowDown', '34'], ['ArrowLeft', '23'], ['PageUp', '12'], ['ArrowUp', '01'], ['Home', '0'], ['PageUp', '0'], ['End', '45'], ['PageDown', '45'], ['Space', '34']]) {
    await page.keyboard.press(key);
    assert.equal(await rows(), shown, key);
    assert.equal(await ending(), shown === '45');
    assert.deepEqual(await place(), start, `${key} moved the page`);
  }
  await control('Step').fill('2');
  assert.equal(await rows(), '12');

  // By keys alone: out to the whole listing, and in again.
  await page.keyboard.press('Escape');
  assert.equal(await rows(), '012345');
  assert.equal(await cell.locator('.lkernel-row mark').count(), 5);
  await page.keyboard.press('Enter');
  await page.keyboard.press('ArrowRight');
  assert.equal(await rows(), '01');

  cell = await reach(2);
  assert.equal(await rows(), '0');
  await cell.locator('.lkernel-row:visible').click();
  await page.keyboard.press('PageDown');
  assert.equal(await rows(), '01');
}

/** Plays the diagram of two counters: frames appear in turn, and none moves. */
export async function tryPicturePlayer(page, cell, shots) {
  const frames = () => cell.locator('.lkernel-player svg').evaluate((svg) => Object.fromEntries([...svg.querySelectorAll('text')]
    .filter((text) => /^E\d\b/.test(text.textContent) && text.getBoundingClientRect().width > 0)
    .map((text) => [text.textContent.slice(0, 2), text.getBoundingClientRect().x])));
  await cell.getByLabel('Play step by step').click();
  assert.deepEqual(await frames(), {});
  for (let step = 0; step < 3; step++) await page.keyboard.press('ArrowRight');
  const early = await frames();
  assert.deepEqual(Object.keys(early), ['E1']);
  assert.match(await cell.locator('.lkernel-event:visible').innerText(), /\(make-counter 0\).*makes E1/);
  if (shots) await page.screenshot({ path: path.join(shots, 'picture-player.png') });
  await page.keyboard.press('End');
  const all = await frames();
  assert.equal(Object.keys(all).length, 5);
  assert.equal(all.E1, early.E1);
}
