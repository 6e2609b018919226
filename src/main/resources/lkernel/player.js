// Adds the player's controls to each view that has none yet. The lines are joined before this is
// sent, so every statement ends in a semicolon, and every comment has a line to itself.
(() => {
  const make = (tag, style, properties) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.style.cssText = style;
    // Without this, JupyterLab takes the arrow keys for moving between cells.
    element.dataset.lmSuppressShortcuts = 'true';
    return element;
  };
  const tag = (element, name) => {
    element.title = name;
    element.setAttribute('aria-label', name);
    return element;
  };

  // A listing shows one row and the row before. The new row's redex would give the next step away.
  const listing = (stage) => {
    const rows = [...stage.querySelectorAll('.lkernel-row')];
    const asides = stage.querySelectorAll('[hidden]');
    const states = new Map([...stage.querySelectorAll('.lkernel-state')].map((state) => [state, state.classList.contains('lkernel-folded')]));
    states.forEach((hidden, state) => (state.hidden = hidden));
    const marked = new Map(rows.map((row) => [row, row.firstChild.innerHTML]));
    let unmarked = null;
    const show = (at) => {
      if (unmarked) unmarked.firstChild.innerHTML = marked.get(unmarked);
      unmarked = at < rows.length - 1 ? rows[at] : null;
      unmarked?.querySelectorAll('mark').forEach((mark) => mark.replaceWith(...mark.querySelector('u').childNodes));
      rows.forEach((row, i) => (row.style.display = at < 0 || i === at || i === at - 1 ? 'flex' : 'none'));
      states.forEach((hidden, state) => (state.hidden = at < 0 ? hidden : state.parentNode !== rows[at]));
    };
    // The stage keeps the height of its tallest pair of rows, so that nothing below it moves.
    const fitted = stage.style.fontSize;
    const open = (playing) => {
      stage.style.fontSize = playing ? fitted.replace(/[\d.]+vh/, '100vh') : fitted;
      asides.forEach((aside) => (aside.hidden = !playing));
      stage.querySelectorAll('.lkernel-preamble').forEach((preamble) => (preamble.hidden = playing));
      show(-1);
      states.forEach((hidden, state) => (state.hidden = true));
      const heights = rows.map((row) => row.offsetHeight);
      states.forEach((hidden, state) => (state.hidden = false));
      const heading = rows[0].previousSibling?.offsetHeight ?? 0;
      const tallest = heading + Math.max(...rows.map((row, i) => row.offsetHeight + (heights[i - 1] || 0)));
      stage.style.minHeight = playing && tallest ? (tallest + 2) / parseFloat(getComputedStyle(stage).fontSize) + 'em' : '';
    };
    return { count: rows.length, show, open };
  };

  // A picture is played on a copy whose shapes can be hidden. The image itself is the last state.
  const picture = (stage) => {
    const image = stage.querySelector('img');
    const captions = [...stage.querySelectorAll('.lkernel-event')];
    const bytes = Uint8Array.from(atob(image.src.split(',')[1]), (character) => character.charCodeAt(0));
    const copy = document.importNode(new DOMParser().parseFromString(new TextDecoder().decode(bytes), 'image/svg+xml').documentElement, true);
    copy.style.cssText = image.style.cssText + ';height:auto';
    image.after(copy);
    captions.forEach((caption) => (caption.style.cssText = 'position:sticky;top:0;white-space:pre;height:1.6em;background:var(--jp-layout-color0,transparent)'));
    const show = (at) => {
      image.style.display = at < 0 ? 'block' : 'none';
      copy.style.display = at < 0 ? 'none' : 'block';
      captions.forEach((caption, i) => (caption.hidden = i !== at));
      copy.querySelectorAll('g').forEach((shape) => shape.setAttribute('display', at >= shape.dataset.from && at < (shape.dataset.until ?? Infinity) ? 'inline' : 'none'));
    };
    return { count: captions.length, show, open: () => {} };
  };

  const attach = (view) => {
    view.classList.add('lkernel-ready');
    // Much code above a view can push its end off a slide, so that is made to scroll.
    const slide = view.closest('.reveal section');
    if (slide) Object.assign(slide.style, { maxHeight: '100%', overflowY: 'auto' });
    const stage = view.firstChild;
    const player = stage.querySelector('img') ? picture(stage) : listing(stage);
    const last = player.count - 1;
    const endings = [...view.parentNode.querySelectorAll('.lkernel-ending')];
    const bar = make('div', 'display:flex;gap:0.4em;align-items:center;margin-bottom:0.3em;max-width:40em');
    bar.setAttribute('role', 'group');
    bar.setAttribute('aria-label', 'Step player');
    const slider = tag(make('input', 'flex:1;min-width:4em;margin:0', { type: 'range', min: 0, max: last }), 'Step');
    const position = make('span', 'white-space:pre');
    position.setAttribute('aria-live', 'polite');
    // -1 while the whole view is shown.
    let at = -1;
    const go = (to) => {
      const next = to === null ? -1 : Math.max(0, Math.min(last, to));
      if (at < 0 !== next < 0 || !stage.style.minHeight) player.open(next >= 0);
      at = next;
      player.show(at);
      slider.value = Math.max(at, 0);
      position.textContent = at < 0 ? '' : String(at + 1).padStart(String(last + 1).length) + '/' + (last + 1);
      toggle.textContent = at < 0 ? 'play' : 'all';
      tag(toggle, at < 0 ? 'Play step by step' : 'Show the whole view');
      [back, forward, slider].forEach((control) => (control.style.display = at < 0 ? 'none' : ''));
      endings.forEach((ending) => (ending.style.visibility = at < 0 || at === last ? '' : 'hidden'));
    };
    const button = (text, name, onclick) =>
      tag(make('button', 'font:inherit;line-height:1.3;color:inherit;background:rgba(128,128,128,0.14);border:1px solid gray;border-radius:4px;padding:0 0.6em;cursor:pointer', { type: 'button', textContent: text, onclick }), name);
    const toggle = button('', '', () => go(at < 0 ? 0 : null));
    toggle.style.width = '4em';
    const back = button('\u2190', 'Step back', () => go(at - 1));
    const forward = button('\u2192', 'Step forward', () => go(at + 1));
    slider.oninput = () => go(Number(slider.value));
    bar.append(toggle, back, forward, slider, position);
    view.prepend(bar);

    view.tabIndex = -1;
    view.style.outline = 'none';
    [view, stage].forEach((element) => (element.dataset.lmSuppressShortcuts = 'true'));
    // A notebook gives a clicked cell the focus, and some browsers do not focus a clicked button.
    view.addEventListener('click', (event) => (event.target.closest('button,input') ?? view).focus({ preventScroll: true }));
    view.addEventListener('keydown', (event) => {
      const targets = { ArrowRight: at + 1, ArrowDown: at + 1, PageDown: at + 1, ArrowLeft: at - 1, ArrowUp: at - 1, PageUp: at - 1, Home: 0, End: last, Escape: null };
      const presses = event.target.tagName === 'BUTTON' && (event.key === ' ' || event.key === 'Enter');
      const moves = event.key in targets && (at >= 0 || event.target === toggle);
      if (event.ctrlKey || event.altKey || event.metaKey || event.shiftKey || !(moves || presses)) return;
      // Slides advance on any key that reaches them.
      event.stopPropagation();
      if (moves) {
        event.preventDefault();
        if (event.key === 'Escape') toggle.focus({ preventScroll: true });
        go(targets[event.key]);
      }
    });
    go(view.classList.contains('lkernel-stepwise') ? 0 : null);
  };

  const attachAll = () => document.querySelectorAll('.lkernel-player:not(.lkernel-ready)').forEach(attach);
  attachAll();
  // Some front ends run a script just before they put its output in the page.
  setTimeout(attachAll);
})();
