/**
 * Runs in the app's main process, before the app, so it can use nothing else of this file's.
 * It prints what the app tells the system, and takes the user's place in whatever would leave the app or wait for them.
 */
export function spy(require, { platform, downloads, taskManager }) {
  const electron = require('electron');
  const { app, BrowserWindow, dialog, Menu, Notification, powerSaveBlocker, shell, Tray } = electron;
  const { basename, join } = require('node:path');
  const show = (name, value) =>
    void require('node:fs').writeSync(1, `seen ${JSON.stringify({ [name]: value })}\n`);
  const inside = (globalThis.inside = { ...electron, menus: {}, answers: [] });
  const after = (owner, method, note) => {
    const real = owner[method];
    owner[method] = function (...args) {
      const result = real?.apply(this, args);
      note(...args, result);
      return result;
    };
  };
  const lists = {};
  const add = (name, value) => show(name, (lists[name] = [...(lists[name] ?? []), value]));

  const leavesOf = (menu) => menu.items.flatMap((item) => (item.submenu ? leavesOf(item.submenu) : [item]));
  const showMenu = (name, menu) => {
    inside.menus[name] = leavesOf(menu).filter(({ type }) => type !== 'separator');
    show(
      name,
      inside.menus[name].map(({ label, enabled }) => (enabled ? label : `(${label})`)),
    );
  };
  // Only a Mac has the bar that Electron would put it in.
  if (platform === 'darwin' && process.platform !== platform) Menu.setApplicationMenu = () => {};
  after(Menu, 'setApplicationMenu', (menu) => showMenu('menuBar', menu));
  after(Tray.prototype, 'setContextMenu', (menu) => showMenu('trayMenu', menu));
  after(Tray.prototype, 'setToolTip', (text) => show('trayToolTip', text));
  after(Tray.prototype, 'setTitle', (text) => show('trayTitle', text));
  const { setImage } = Tray.prototype;
  Tray.prototype.setImage = function (path) {
    inside.tray = this;
    // Only Windows can read its own kind of icon.
    if (platform === 'win32') require('node:fs').accessSync(path);
    else setImage.call(this, path);
    show('trayIcon', basename(path));
  };

  const blockers = new Map();
  after(powerSaveBlocker, 'start', (type, id) => show('blockers', [...blockers.set(id, type).values()]));
  after(powerSaveBlocker, 'stop', (id) => blockers.delete(id) && show('blockers', [...blockers.values()]));
  // A bare X server has no window manager to carry these out.
  for (const method of ['minimize', 'maximize', 'setFullScreen'])
    after(BrowserWindow.prototype, method, (value) =>
      add('asked', value === undefined ? method : `${method} ${value}`),
    );

  Menu.prototype.popup = function () {
    showMenu('popupMenu', this);
  };
  Notification.prototype.show = function () {
    add('notices', this.title);
  };
  dialog.showErrorBox = (_title, text) => show('errorBox', text);
  dialog.showMessageBox = (window, options) => {
    add('dialogs', { ...options, canBeSeen: window.isVisible() });
    return new Promise((resolve) => inside.answers.push(resolve));
  };
  shell.openExternal = async (address) => add('browsed', address);
  shell.openPath = async (path) => show('openedPath', path);
  app.setLoginItemSettings = (settings) => add('loginItems', settings);
  app.getLoginItemSettings = () => ({ launchItems: taskManager });
  app.on('session-created', (session) =>
    session.on('will-download', (event, item) => {
      item.setSavePath(join(downloads, item.getFilename()));
      item.once('done', (_, state) => state === 'completed' && add('saved', item.getSavePath()));
      process.nextTick(() => event.defaultPrevented && add('saved', 'nothing'));
    }),
  );

  app.setAppUserModelId ??= () => {};
  Object.defineProperty(process, 'platform', { value: platform });
}
