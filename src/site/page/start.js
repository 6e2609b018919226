// Starts JupyterLite with this kernel in it.
import { JupyterLab } from '@jupyterlab/application';
import { PageConfig } from '@jupyterlab/coreutils';
import { IServiceManager, ISettingManager } from '@jupyterlab/services';
import { ILocalForage } from '@jupyterlite/localforage';
import { Settings } from '@jupyterlite/services';
import { PluginRegistry } from '@lumino/coreutils';
import { mimeExtensions, plugins } from 'lkernel:extensions';
import schemas from 'lkernel:schemas';
import editor from './editor.js';
import kernel from './kernel.js';
import published from './published.js';

const NARROW = 1100;

/** What would ask a server. JupyterLite has its own version of those that are needed. */
const LEFT_OUT = [
  /^@jupyterlab\/application-extension:(logo|main|tree-resolver|router)$/,
  /^@jupyterlab\/apputils-extension:(licenses-client|announcements|resolver)$/,
  /^@jupyterlab\/.*:(download|share-file)$/,
  /^@jupyterlab\/services-extension:(?!service-manager|server-settings|contents-manager|terminal-manager)/,
  /^@jupyterlite\/services-extension:settings$/,
  /lsp-|language-server|service-worker|licenses/,
];

/** JupyterLite would fetch all the schemas again for each plugin. */
class BundledSettings extends Settings {
  async _getAll(file) {
    return file === 'all.json' ? JSON.parse(schemas) : [];
  }
}

const settings = {
  id: 'lkernel:settings',
  autoStart: true,
  requires: [ILocalForage],
  provides: ISettingManager,
  activate: (_, { localforage }) => new BundledSettings({ localforage, storageName: `JupyterLite Storage - ${PageConfig.getOption('baseUrl')}` }),
};

const pluginRegistry = new PluginRegistry();
pluginRegistry.registerPlugins([...plugins.filter(({ id }) => !LEFT_OUT.some((pattern) => pattern.test(id))), settings, kernel, editor, published]);
const serviceManager = await pluginRegistry.resolveRequiredService(IServiceManager);
window.jupyterapp = new JupyterLab({ pluginRegistry, serviceManager, mimeExtensions });
document.getElementById('lkernel-notice').remove();
// JupyterLite shows a linked file in the file list, which on a tablet takes the width that a picture needs.
window.jupyterapp.commands.commandExecuted.connect(function makeRoom(commands, { id, result }) {
  if (id !== 'docmanager:show-in-file-browser') return;
  commands.commandExecuted.disconnect(makeRoom);
  if (window.innerWidth < NARROW) result.then(() => window.jupyterapp.shell.collapseLeft());
});
await window.jupyterapp.start();
