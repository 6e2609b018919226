// Serves the page's requests. The build puts TeaVM's runtime in front of this script.
import { begin, end } from './host.js';

let session;

// TeaVM's table of interned strings fails on one that has been collected, so none may be.
function installImports({ teavm }) {
  teavm.createStringWeakRef = (string) => ({ deref: () => string });
}

const requests = {
  async start({ wasm, directory }) {
    session = (await self.TeaVM.wasmGC.load(wasm, { installImports })).exports;
    session.start(directory);
  },
  execute: ({ name, code }) => session.execute(name, code),
  complete: ({ code, cursor }) => Array.from(session.complete(code, cursor)),
  inspect: ({ code, cursor }) => session.inspect(code, cursor),
  readiness: ({ code }) => Array.from(session.readiness(code)),
};

self.onmessage = async ({ data }) => {
  begin(data);
  let outcome;
  try {
    outcome = { answer: await requests[data.request](data) };
  } catch (error) {
    outcome = { fault: String(error) };
  }
  const wanted = end();
  postMessage(wanted ? { wanted } : outcome);
};
