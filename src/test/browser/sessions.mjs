// Runs sessions on a site, each in a kernel of its own. Usage: node sessions.mjs SITE SESSIONS.json OUTPUTS.json
import fs from 'node:fs';
import { withSite } from './site.mjs';

const [folder, input, output] = process.argv.slice(2);

await withSite(folder, async (site) => {
  const page = await site.open('lab/index.html?path=notebooks/tour.ipynb');
  const all = [];
  for (const session of JSON.parse(fs.readFileSync(input, 'utf8'))) {
    all.push(await page.evaluate(async ({ directory, cells }) => {
      const started = await window.jupyterapp.serviceManager.sessions.startNew({ path: `${directory}/${crypto.randomUUID()}`, name: '', type: 'console', kernel: { name: 'lkernel' } });
      await started.kernel.info;
      const outputs = [];
      for (const cell of cells) outputs.push(await window.run(cell, started.kernel));
      await started.shutdown();
      // As text, it crosses to Node many times faster.
      return JSON.stringify(outputs);
    }, session));
  }
  fs.writeFileSync(output, `[${all.join()}]`);
});
