// Copies the lecturer's files into the site, with the listings that JupyterLite reads in the place of a server's.
import fs from 'node:fs';
import path from 'node:path';

/** Saved outputs get their players only in a trusted notebook, and the lecturer's are as trustworthy as the site. */
function trusted(file) {
  try {
    const notebook = JSON.parse(fs.readFileSync(file, 'utf8'));
    notebook.cells.filter((cell) => cell.cell_type === 'code').forEach((cell) => (cell.metadata.trusted = true));
    return JSON.stringify(notebook, null, 1);
  } catch {
    console.error(`install.sh: ${file} is not a notebook in format 4, or it is damaged. It is published as it is.`);
    return fs.readFileSync(file);
  }
}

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
      write(`files/${inside}`, type === 'notebook' ? trusted(file) : fs.readFileSync(file));
    }
    const time = about.mtime.toISOString();
    content.push({ name, path: inside, type, size: about.size, created: time, last_modified: time, writable: true, format: null, mimetype: null, content: null });
  }
  write(path.posix.join('api/contents', folder, 'all.json'), JSON.stringify({ content }));
}
