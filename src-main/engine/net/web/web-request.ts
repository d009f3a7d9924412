import { IncomingMessage } from 'node:http';

/**
 * A request that counts as an upgrade only if it asks for a WebSocket. Any other offer, such as `Upgrade: h2c`,
 * is declined by answering as usual. Node has an option for this, `shouldUpgradeCallback`, only from version 24.
 */
export class WebRequest extends IncomingMessage {
  get upgrade(): boolean {
    return this.method === 'CONNECT' || this.headers.upgrade?.toLowerCase() === 'websocket';
  }

  set upgrade(_offered: boolean) {
    // Node's own verdict, which takes every offer, is dropped.
  }
}
