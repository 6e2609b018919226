// A student's changes are kept in the browser and hide the site's file. This gets that back, and loses nothing.
import { ICommandPalette, showDialog, Dialog } from '@jupyterlab/apputils';
import { PageConfig, PathExt, URLExt } from '@jupyterlab/coreutils';
import { IDocumentManager } from '@jupyterlab/docmanager';
import { IMainMenu } from '@jupyterlab/mainmenu';

const command = 'lkernel:restore-published';

export default {
  id: 'lkernel:published',
  autoStart: true,
  requires: [IDocumentManager, IMainMenu, ICommandPalette],
  activate(app, documents, menu, palette) {
    const { contents } = app.serviceManager;
    const current = () => app.shell.currentWidget && documents.contextForWidget(app.shell.currentWidget);
    const tell = (title, body) => showDialog({ title, body, buttons: [Dialog.okButton()] });
    app.commands.addCommand(command, {
      label: 'Get the Published Version Back',
      isEnabled: () => Boolean(current()),
      async execute() {
        const context = current();
        const response = await fetch(URLExt.join(PageConfig.getBaseUrl(), 'files', URLExt.encodeParts(context.path)), { cache: 'reload' });
        if (!response.ok) return tell('Nothing to get back', `The site has no ${context.path}.`);
        await context.save();
        const copy = await contents.copy(context.path, PathExt.dirname(context.path));
        await contents.delete(context.path);
        await context.revert();
        return tell('This is the published version', `Yours is kept as ${copy.name}.`);
      },
    });
    menu.fileMenu.addGroup([{ command }], 5);
    palette.addItem({ command, category: 'File Operations' });
    // Without this, a browser that is short of room may delete the student's work.
    const askToKeep = () => {
      contents.fileChanged.disconnect(askToKeep);
      navigator.storage?.persist?.();
    };
    contents.fileChanged.connect(askToKeep);
  },
};
