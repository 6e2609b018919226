// What the session asks of the worker. Worker.java declares and explains each function.
import { elk, resources } from 'lkernel:resources';

/** How often a running cell sends its output, and looks whether Stop has been pressed. */
const PAUSE_MILLIS = 100;

/** The request that is being served. */
let current;
let layOut;

export function begin({ files, stopSignal }) {
  current = { files, stopSignal, printed: '', nextPause: performance.now() + PAUSE_MILLIS };
}

/** Gives the file that the request lacked, if there was one. */
export function end() {
  flush();
  return current.wanted;
}

function send(output, content) {
  if (!current.wanted) postMessage({ output, content });
}

function flush() {
  if (current.printed) send('stream', { name: 'stdout', text: current.printed });
  current.printed = '';
}

function publish(output, content) {
  flush();
  send(output, content);
}

function byMimeType(inTurn) {
  return Object.fromEntries(Array.from({ length: inTurn.length / 2 }, (_, i) => [inTurn[2 * i], inTurn[2 * i + 1]]));
}

function isRevoked(url) {
  try {
    const request = new XMLHttpRequest();
    request.open('GET', url, false);
    request.send();
    return request.status !== 200;
  } catch {
    return true;
  }
}

/** Only a kernel that draws a graph fetches elkjs. Where it sees a document, it leaves onmessage alone. */
function loadElk() {
  Object.assign(self, { document: {}, module: { exports: {} }, exports: {} });
  importScripts(elk);
  const fake = new self.module.exports.Worker();
  ['document', 'module', 'exports'].forEach((name) => delete self[name]);
  let answer;
  fake.onmessage = ({ data }) => (answer = data);
  fake.dispatcher.dispatch({ data: { cmd: 'register', algorithms: ['layered'] } });
  return (graph) => {
    fake.dispatcher.dispatch({ data: { cmd: 'layout', graph, layoutOptions: {}, options: {} } });
    return answer.data;
  };
}

/** TextDecoder has every encoding but this one. */
function utf32(bytes) {
  return Array.from(new Uint32Array(bytes.slice(0, bytes.length & ~3).buffer), (code) => String.fromCodePoint(code > 0x10ffff ? 0xfffd : code)).join('');
}

self.host = {
  attempt(task) {
    try {
      task();
      return true;
    } catch (error) {
      if (error instanceof RangeError || error?.name === 'InternalError') return false;
      throw error;
    }
  },
  pause(calls) {
    if (!current.stopSignal || performance.now() < current.nextPause) return false;
    publish('progress', calls);
    const isStopped = isRevoked(current.stopSignal);
    current.nextPause = performance.now() + PAUSE_MILLIS;
    return isStopped;
  },
  print(text) {
    current.printed += text;
  },
  warn: (line) => publish('stream', { name: 'stderr', text: `${line}\n` }),
  offer: (text) => publish('offer', text),
  display: (forms) => publish('display', byMimeType(forms)),
  result: (forms) => publish('result', byMimeType(forms)),
  error: (ename, evalue, traceback) => publish('error', { ename, evalue, traceback: Array.from(traceback) }),
  kind(path) {
    if (!current.files[path]) current.wanted ??= path;
    return current.files[path]?.kind ?? null;
  },
  bytes: (path) => new Int8Array(current.files[path].bytes),
  names: (directory) => current.files[directory].names,
  decode(bytes, encoding) {
    try {
      return encoding === 'UTF-32LE' ? utf32(bytes) : new TextDecoder(encoding, { fatal: encoding === 'UTF-8', ignoreBOM: true }).decode(bytes);
    } catch {
      return null;
    }
  },
  normalised: (text, form) => text.normalize(form),
  resource: (name) => resources[name],
  layOut(graph) {
    layOut ??= loadElk();
    return JSON.stringify(layOut(JSON.parse(graph)));
  },
  log(fault) {
    if (!current.wanted) console.error(`A cell broke the kernel: ${fault}`);
  },
};
