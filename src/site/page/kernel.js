// The kernel as JupyterLite sees it. A worker runs the session.
import { BaseKernel, IKernelClient, IKernelSpecs } from '@jupyterlite/services';
import about from 'lkernel:kernel';

const QUIET_MILLIS = 2000;
const asset = (name) => new URL(`../assets/${name}`, location.href).href;

/** The protocol counts code points, and the session counts as a string does. */
const toIndex = (code, points) => [...code].slice(0, points).join('').length;
const toPoints = (code, index) => [...code.slice(0, index)].length;

class Kernel extends BaseKernel {
  #worker = new Worker(asset(about.worker));
  #contents;
  #started;
  #stopSignal;

  constructor(options, contents) {
    super({ ...options, sendMessage: (message) => options.sendMessage(this.#sparingTheQueue(message)) });
    this.#contents = contents;
    this.#started = window.lkernelWasm.then((wasm) => this.#ask({ request: 'start', wasm, directory: `/${this.location}` }));
  }

  get ready() {
    return this.#started;
  }

  dispose() {
    this.#worker.terminate();
    super.dispose();
  }

  /** JupyterLite cancels the waiting cells after any error but an interrupt, even that of a cell which is tagged to fail. */
  #sparingTheQueue(message) {
    const spares = message.header.msg_type === 'execute_reply' && this.parent.content.stop_on_error === false;
    return spares ? { ...message, metadata: { cause: 'interrupt' } } : message;
  }

  /** A busy worker reads no message, but it can find that an address has been revoked. */
  stop() {
    URL.revokeObjectURL(this.#stopSignal);
  }

  /** JupyterLite sends one request at a time. Each sees the files as they are now. */
  async #ask(request, onOutput) {
    const files = {};
    for (;;) {
      const { answer, wanted, fault } = await new Promise((resolve) => {
        this.#worker.onerror = () => resolve({ fault: 'The kernel did not load. Reload the page.' });
        this.#worker.onmessage = ({ data }) => (data.output ? onOutput(data.output, data.content) : resolve(data));
        this.#worker.postMessage({ ...request, files });
      });
      if (fault) throw new Error(fault);
      if (!wanted) return answer;
      files[wanted] = await this.#file(wanted.slice(1));
    }
  }

  async #file(path) {
    try {
      // The drive decodes each path that it is given.
      const name = path.replaceAll('%', '%25');
      if (!path || (await this.#contents.get(name, { content: false })).type === 'directory') {
        const { content } = await this.#contents.get(name, { content: true });
        return { kind: 'directory', names: content.filter(({ type }) => type !== 'directory').map((file) => file.name) };
      }
      const url = await this.#contents.getDownloadUrl(name);
      const response = await fetch(url, { cache: 'no-cache' });
      const bytes = await response.arrayBuffer();
      URL.revokeObjectURL(url);
      return response.ok ? { kind: 'file', bytes } : { kind: 'missing' };
    } catch {
      return { kind: 'missing' };
    }
  }

  async executeRequest({ code, silent, store_history: isStored }) {
    const count = { execution_count: this.executionCount };
    let reply = { status: 'ok', payload: [], user_expressions: {} };
    const progress = this.#progressLine();
    const publish = {
      stream: (content) => this.stream(content),
      display: (data) => this.displayData({ data, metadata: {} }),
      result: (data) => this.publishExecuteResult({ ...count, data, metadata: {} }),
      error: (content) => this.publishExecuteError(content),
      offer: (text) => reply.payload.push({ source: 'set_next_input', text, replace: false }),
    };
    const onOutput = (kind, content) => {
      if (kind === 'error') reply = { status: 'error', ...content };
      if (silent) return;
      if (kind === 'progress') {
        progress.update(content);
      } else {
        progress.remove();
        publish[kind](content);
      }
    };
    this.#stopSignal = URL.createObjectURL(new Blob());
    await this.#ask({ request: 'execute', name: isStored ? `cell ${this.executionCount}` : 'input', code, stopSignal: this.#stopSignal }, onOutput)
      .catch(({ message }) => onOutput('error', { ename: 'InternalError', evalue: message, traceback: [`InternalError: ${message}`] }));
    this.stop();
    progress.remove();
    return { ...reply, ...count };
  }

  /** A quiet line under a cell that has run for a while and shown nothing. It goes before the first output. */
  #progressLine() {
    const start = performance.now();
    const transient = { display_id: `${this.id}-${start}` };
    let state = 'waiting';
    return {
      update: (calls) => {
        const millis = performance.now() - start;
        if (state === 'gone' || millis < QUIET_MILLIS) return;
        const text = `running for ${Math.floor(millis / 1000)} s, ${calls.toLocaleString('en')} calls so far`;
        const content = { data: { 'text/plain': text, 'text/html': `<small style="opacity:0.66">${text}</small>` }, metadata: {}, transient };
        if (state === 'waiting') this.displayData(content);
        else this.updateDisplayData(content);
        state = 'shown';
      },
      remove: () => {
        if (state === 'shown') this.clearOutput({ wait: false });
        state = 'gone';
      },
    };
  }

  async completeRequest({ code, cursor_pos: cursor }) {
    const [start, end, ...matches] = await this.#ask({ request: 'complete', code, cursor: toIndex(code, cursor) }).catch(() => [0, 0]);
    return { status: 'ok', matches, cursor_start: toPoints(code, Number(start)), cursor_end: toPoints(code, Number(end)), metadata: {} };
  }

  async inspectRequest({ code, cursor_pos: cursor }) {
    const help = await this.#ask({ request: 'inspect', code, cursor: toIndex(code, cursor) }).catch(() => null);
    return { status: 'ok', found: Boolean(help), data: help ? { 'text/plain': help } : {}, metadata: {} };
  }

  async isCompleteRequest({ code }) {
    const [status, indent] = await this.#ask({ request: 'readiness', code }).catch(() => ['invalid']);
    return status === 'incomplete' ? { status, indent } : { status };
  }

  async kernelInfoRequest() {
    return { status: 'ok', protocol_version: '5.3', implementation: 'lkernel', implementation_version: about.version,
      banner: `lkernel ${about.version}. %help lists the magics.`, help_links: [],
      language_info: { name: 'scheme', version: 'L1-L7', mimetype: 'text/x-scheme', file_extension: '.scm', pygments_lexer: 'racket', codemirror_mode: 'scheme' } };
  }
}

export default {
  id: 'lkernel:kernel',
  autoStart: true,
  requires: [IKernelSpecs, IKernelClient],
  activate(app, specs, client) {
    const running = new Map();
    specs.register({
      spec: { name: 'lkernel', display_name: about.title, language: 'scheme', argv: [], resources: { 'logo-svg': asset(about.logo) } },
      async create(options) {
        running.set(options.id, new Kernel(options, app.serviceManager.contents));
        return running.get(options.id);
      },
    });
    // JupyterLite's own interrupt only cancels the cells that wait.
    const cancelWaiting = client.interrupt.bind(client);
    client.interrupt = (id) => {
      running.get(id)?.stop();
      return cancelWaiting(id);
    };
  },
};
