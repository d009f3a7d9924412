import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge } from '#shared/contract/bridge.ts';
import type { Snapshot } from '#shared/contract/snapshot.ts';
import { messageOf } from '#shared/failure.ts';
import { CHANNELS } from './channels.ts';

const bridge: Bridge = {
  send: (command) =>
    ipcRenderer
      .invoke(CHANNELS.command, command)
      .catch((error: unknown) => ({ ok: false, error: messageOf(error) })),

  subscribe(listener) {
    // Random, so that a snapshot still on its way to the page before a reload is not taken for the first.
    const id = Math.random();
    const receive = (_event: unknown, subscription: number, snapshot: Snapshot): void => {
      if (subscription !== id) return;
      try {
        listener(snapshot);
      } finally {
        ipcRenderer.send(CHANNELS.taken, id);
      }
    };
    ipcRenderer.on(CHANNELS.snapshot, receive);
    ipcRenderer.send(CHANNELS.subscribe, id);
    return () => {
      ipcRenderer.removeListener(CHANNELS.snapshot, receive);
      ipcRenderer.send(CHANNELS.unsubscribe, id);
    };
  },
};

contextBridge.exposeInMainWorld('partyline', bridge);
