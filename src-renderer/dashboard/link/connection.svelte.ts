import type { Bridge } from '#shared/contract/bridge.ts';
import { HostView } from './host-view.svelte.ts';
import { SocketBridge, type Outage } from './socket-bridge.ts';
import { takeToken } from './token.ts';

declare global {
  interface Window {
    readonly partyline?: Bridge;
  }
}

/** The way to the host, over whichever bridge there is. */
export class Connection {
  /** Made afresh from each whole snapshot, so nothing stale outlives an outage. */
  host: HostView | undefined = $state.raw();
  outage: Outage | undefined = $state();

  constructor() {
    const bridge =
      window.partyline ??
      new SocketBridge(takeToken(), (outage) => {
        this.host = undefined;
        this.outage = outage;
      });
    bridge.subscribe((snapshot) => {
      const { about, settings, overview } = snapshot;
      if (about && settings) this.host = new HostView(bridge, about, settings, overview);
      this.host?.absorb(snapshot);
      this.outage = undefined;
    });
  }
}
