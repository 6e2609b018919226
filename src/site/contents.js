// Copies the lecturer's files into the site, with the listings that JupyterLite reads in the place of a server's.
import fs from 'node:fs';
import path from 'node:path';

export function publishFiles(source, site, write, folder = '') {
  const content = [];
  for (const name of fs.readdirSync(path.join(source, folder)).sort()) {
    const inside = path.posix.join(folder, name);
    const file = path.join(source, inside);
    if (name.startsWith('.') || file === site || !fs.existsSync(file)) continue;
    const about = fs.statSync(file);
    let type = name.endsWith('.ipynb') ? 'notebook' : 'file';
    if (about.isDirectory()) {
      type = 'directory';
      publishFiles(source, site, write, inside);
    } else {
      write(`files/${inside}`, fs.readFileSync(file));
    }
    const time = about.mtime.toISOString();
    content.push({ name, path: inside, type, size: about.size, created: time, last_modified: time, writable: true, format: null, mimetype: null, content: null });
  }
  write(path.posix.join('api/contents', folder, 'all.json'), JSON.stringify({ content }));
}
