// Gathers the licences of all that is in the site.
import fs from 'node:fs';
import path from 'node:path';
import { here, readJson } from './bundle.js';

/** What the WebAssembly holds besides the kernel, by the file of its licence. */
const COMPILED = {
  'Apache-2.0.txt': 'TeaVM (org.teavm:teavm-classlib) and Gson (com.google.code.gson:gson)',
  'MPL-1.1.txt': 'juniversalchardet (com.github.albfernandez:juniversalchardet)',
};

/** `inputs` are the files that were bundled. Packages with the same text share one copy of it. */
export function licences(inputs, javaLicences) {
  const folders = new Set(['node_modules/elkjs', ...inputs.flatMap((file) => file.match(/^(?:[^:]+:)?(.*node_modules\/(?:@[^/]+\/)?[^/]+)/)?.[1] ?? [])].map((folder) => path.resolve(here, folder)));
  const byText = new Map(Object.entries(COMPILED).map(([file, users]) => [fs.readFileSync(path.join(javaLicences, file), 'utf8'), [users]]));
  for (const folder of [...folders].sort()) {
    const { name, version, license, author } = readJson(path.join(folder, 'package.json'));
    const files = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
    const text = files.map((file) => fs.readFileSync(path.join(folder, file), 'utf8')).join('\n')
      || `The package has no licence file. It names the licence ${license}, and the author ${author?.name ?? author ?? 'nowhere'}.`;
    byText.set(text, [...byText.get(text) ?? [], `${name} ${version}`]);
  }
  return [...byText].map(([text, users]) => `${'='.repeat(78)}\n${users.join('\n')}\n\n${text.trim()}\n`).join('\n');
}
