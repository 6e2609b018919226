// Runs cells in the real JupyterLab and on reveal.js slides, in Chromium, on loopback alone.
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const here = path.dirname(fileURLToPath(import.meta.url));
const python = process.env.LKERNEL_PYTHON ?? '/usr/bin/python3';
const QUIET = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'];
export const OUTPUT = '.jp-OutputArea-output';

export function launchChromium() {
  return chromium.launch({ executablePath: execFileSync('sh', ['-c', 'command -v chromium']).toString().trim(), args: QUIET });
}

/** Gives the work a folder, a JupyterLab that serves it and a browser, and ends them all afterwards. */
export async function withFrontEnds(work) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'lkernel-'));
  const [port, token] = [await freePort(), randomUUID()];
  const server = serve(folder, port, token);
  const browser = await launchChromium();
  try {
    await listening(port);
    await work(new FrontEnds(folder, `http://127.0.0.1:${port}/lab?token=${token}&reset`, browser));
  } finally {
    await browser.close();
    server.kill();
    await once(server, 'exit');
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

async function freePort() {
  const probe = net.createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  probe.close();
  return port;
}

async function listening(port) {
  for (let tries = 0; tries < 600; tries++) {
    if (await fetch(`http://127.0.0.1:${port}/api`).then(() => true, () => false)) return;
    await sleep(100);
  }
  throw new Error('JupyterLab did not start');
}

function serve(folder, port, token) {
  const [dist, state] = [path.join(here, 'dist'), path.join(folder, '.state')];
  // Every cell is in the page, so that it can be measured without scrolling to it.
  const settings = path.join(state, 'user/@jupyterlab/notebook-extension');
  fs.mkdirSync(settings, { recursive: true });
  fs.writeFileSync(path.join(settings, 'tracker.jupyterlab-settings'), '{"windowingMode": "none"}');
  const options = {
    ServerApp: { ip: '127.0.0.1', port, port_retries: 0, token, root_dir: folder, terminals_enabled: 'False' },
    LabServerApp: { static_dir: dist, templates_dir: dist, schemas_dir: `${dist}/schemas`, themes_dir: `${dist}/themes`,
      app_settings_dir: `${state}/app`, user_settings_dir: `${state}/user`, workspaces_dir: `${state}/workspaces` },
  };
  const flags = Object.entries(options).flatMap(([app, values]) => Object.entries(values).map(([name, value]) => `--${app}.${name}=${value}`));
  return spawn(python, ['-m', 'jupyterlab_server', '--no-browser', ...(process.getuid?.() === 0 ? ['--allow-root'] : []), ...flags], { stdio: 'ignore' });
}

class FrontEnds {
  constructor(folder, url, browser) {
    Object.assign(this, { folder, url, browser });
  }

  /** Writes a notebook with a slide for each cell. */
  write(name, sources) {
    const cells = sources.map((source, i) => ({ cell_type: 'code', id: `c${i}`, source, outputs: [], execution_count: null,
      metadata: { slideshow: { slide_type: 'slide' }, tags: ['raises-exception'] } }));
    const metadata = { kernelspec: { name: 'lkernel', display_name: 'lkernel', language: 'scheme' } };
    fs.writeFileSync(path.join(this.folder, name), JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata, cells }));
  }

  async newPage() {
    const page = await this.browser.newPage({ viewport: { width: 1280, height: 720 } });
    page.setDefaultTimeout(120_000);
    await page.route((url) => url.protocol.startsWith('http') && url.hostname !== '127.0.0.1', (route) => route.abort());
    return page;
  }

  /** Opens a notebook in JupyterLab, with the side bar closed as in a lecture. */
  async open(name) {
    const page = await this.newPage();
    await page.goto(this.url);
    await page.waitForFunction(() => window.jupyterapp);
    await page.evaluate(async (path) => {
      const lab = window.jupyterapp;
      await lab.restored;
      const panel = await lab.commands.execute('docmanager:open', { path });
      await panel.context.ready;
      await panel.sessionContext.ready;
      lab.shell.collapseLeft();
      window.panel = panel;
    }, name);
    return page;
  }

  /** Runs every cell in JupyterLab, and saves the outputs. */
  async run(name) {
    const page = await this.open(name);
    await page.evaluate(async () => {
      await window.panel.sessionContext.session.kernel.info;
      await window.jupyterapp.commands.execute('notebook:run-all-cells');
    });
    // The command ends at the first error, even one that its cell is tagged to have.
    await page.waitForFunction(() => window.panel.content.widgets.every((cell) => cell.model.executionCount));
    await page.evaluate(() => window.panel.context.save());
    return page;
  }

  async setTheme(page, theme) {
    await page.evaluate((name) => window.jupyterapp.commands.execute('apputils:change-theme', { theme: name }), theme === 'dark' ? 'JupyterLab Dark' : 'JupyterLab Light');
    await page.waitForFunction((light) => document.body.dataset.jpThemeLight === light && !document.getElementById('jupyterlab-splash'), String(theme !== 'dark'));
  }

  /** Exports a notebook's saved outputs with nbconvert, and opens the slides. */
  async slides(name, theme) {
    const local = (file) => pathToFileURL(path.join(here, 'node_modules', file)).href;
    const output = `${path.parse(name).name}-${theme}`;
    execFileSync(python, ['-m', 'nbconvert', '--to=slides', `--theme=${theme}`, `--output=${output}`, `--SlidesExporter.reveal_theme=${theme === 'dark' ? 'black' : 'simple'}`,
      '--SlidesExporter.reveal_transition=none', `--reveal-prefix=${local('reveal.js')}`, `--SlidesExporter.require_js_url=${local('requirejs/require.js')}`,
      `--SlidesExporter.jquery_url=${local('jquery/dist/jquery.js')}`, name], { cwd: this.folder, stdio: 'pipe' });
    const page = await this.newPage();
    await page.goto(pathToFileURL(path.join(this.folder, `${output}.slides.html`)).href);
    await page.waitForSelector('.reveal.ready');
    return page;
  }

  async showSlide(page, index) {
    await page.evaluate((at) => (location.hash = `#/${at}`), index);
    await page.waitForFunction((at) => document.querySelectorAll('.slides > section')[at].classList.contains('present'), index);
    return page.locator('.slides > section').nth(index);
  }
}
