// Serves a built site as a plain host does, under a sub-path, and opens it in Chromium.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { launchChromium } from './front-ends.mjs';

const PREFIX = '/~lecturer/ppl/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml', '.json': 'application/json' };

/** Gives the work a `Site`. It fails if a page has asked another origin for anything, or has thrown. */
export async function withSite(folder, work) {
  const served = [];
  const server = http.createServer((request, response) => {
    const name = decodeURIComponent(new URL(request.url, 'http://127.0.0.1').pathname).replace(/\/$/, '/index.html');
    const file = path.join(folder, name.slice(PREFIX.length));
    if (!name.startsWith(PREFIX) || !fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return response.writeHead(404).end();
    served.push(file);
    return response.writeHead(200, { 'Content-Type': TYPES[path.extname(file)] ?? 'application/octet-stream' }).end(fs.readFileSync(file));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await launchChromium();
  const site = new Site(`http://127.0.0.1:${server.address().port}${PREFIX}`, browser, served);
  try {
    await work(site);
    assert.deepEqual(site.faults, []);
  } finally {
    await browser.close();
    server.close();
  }
}

class Site {
  faults = [];

  constructor(url, browser, served) {
    Object.assign(this, { url, browser, served });
  }

  /** What has been served so far, as a host that compresses would have sent it. */
  gzippedBytes() {
    return this.served.reduce((sum, file) => sum + gzipSync(fs.readFileSync(file)).length, 0);
  }

  /** A visitor with nothing stored. */
  async newPage(options = {}) {
    const context = await this.browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
    const { origin } = new URL(this.url);
    await context.route((url) => url.protocol.startsWith('http') && url.origin !== origin, (route) => {
      this.faults.push(`asked for ${route.request().url()}`);
      return route.abort();
    });
    const page = await context.newPage();
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => this.faults.push(error.stack ?? String(error)));
    page.on('console', (message) => message.text().startsWith('A cell broke') && this.faults.push(message.text()));
    page.on('dialog', (dialog) => dialog.accept());
    return page;
  }

  /** Opens an address of the site's, and waits for its notebook's kernel. */
  async open(address, page) {
    page ??= await this.newPage();
    await page.goto(this.url + address);
    await page.waitForFunction(() => (window.panel = window.jupyterapp?.shell.currentWidget)?.sessionContext?.session?.kernel);
    await page.evaluate(() => window.panel.sessionContext.session.kernel.info);
    await page.evaluate(() => {
      /** The outputs of a cell, as a notebook would save them. */
      window.run = async (code, kernel = window.panel.sessionContext.session.kernel) => {
        const outputs = [];
        const future = kernel.requestExecute({ code, store_history: true });
        future.onIOPub = ({ header, content }) => outputs.push({ output_type: header.msg_type, ...content });
        await future.done;
        return outputs;
      };
    });
    return page;
  }
}

/** The error of a cell, or else its plain text. */
export async function textOf(page, code) {
  const outputs = await page.evaluate((text) => window.run(text), code);
  const error = outputs.find((output) => output.ename);
  return error ? error.traceback.join('\n') : outputs.filter((output) => !output.transient).map((output) => output.text ?? output.data?.['text/plain'] ?? '').join('');
}
