/** Runs in the page. Lists what is too small, cut off or overlapping in the outputs inside an element. */
export function faultsIn(root) {
  const faults = [];
  const outputs = [...root.querySelectorAll('.jp-OutputArea-output')].filter((output) => output.querySelector('pre[dir]'));
  if (outputs.length === 0) faults.push('there is no view');
  for (const output of outputs) {
    const bounds = output.getBoundingClientRect();
    // Slides are scaled to the window.
    const scale = bounds.width / output.offsetWidth;
    const right = Math.min(bounds.right, window.innerWidth) + 1;
    const check = (what, size, box) => {
      if (size < 11.95) faults.push(`${what} is ${size.toFixed(1)} px`);
      if (box.right > right || box.left < bounds.left - 1) faults.push(`${what} is cut off`);
    };

    let scrolled = output;
    while (scrolled && !(scrolled.scrollHeight > scrolled.clientHeight && /auto|scroll/.test(getComputedStyle(scrolled).overflowY))) scrolled = scrolled.parentElement;
    if (!scrolled && bounds.bottom > window.innerHeight + 1) faults.push('its end is out of reach');

    const pieces = [];
    const walker = document.createTreeWalker(output, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const node = walker.currentNode;
      if (!node.parentElement.checkVisibility() || node.parentElement.closest('details:not([open]) > :not(summary)')) continue;
      for (const word of node.data.matchAll(/\S+/g)) {
        const range = document.createRange();
        range.setStart(node, word.index);
        range.setEnd(node, word.index + word[0].length);
        for (const box of range.getClientRects()) {
          check(`"${word[0]}"`, parseFloat(getComputedStyle(node.parentElement).fontSize) * scale, box);
          pieces.push({ text: word[0], box, view: node.parentElement.closest('pre') });
        }
      }
    }
    // A line's box is taller than its letters, so those of neighbouring lines may share a third.
    const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > Math.min(a.height, b.height) / 3;
    pieces.forEach((piece, i) => pieces.slice(0, i).filter((other) => other.view === piece.view && overlap(piece.box, other.box)).forEach((other) => faults.push(`"${piece.text}" overlaps "${other.text}"`)));

    for (const image of output.querySelectorAll('img')) {
      const box = image.getBoundingClientRect();
      if (image.checkVisibility()) check('the text of a picture', (14 * box.width) / image.naturalWidth || 0, box);
    }
    for (const element of [output, ...output.querySelectorAll('pre, pre > div')]) {
      if (element.scrollWidth > element.clientWidth + 1) faults.push('it scrolls sideways');
    }
  }
  return [...new Set(faults)];
}
