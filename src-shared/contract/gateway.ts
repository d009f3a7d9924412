// How a browser reaches a service's own protocol. See docs/gateway.md.

/** `/play/ID/` is the game's page, and `/play/ID` its WebSocket. */
export const PLAY_PATH = '/play/';
/** `/party/watch/ID` is a WebSocket of that game as a spectator sees it: JSON, one picture a binary frame. */
export const WATCH_PATH = '/party/watch/';
/** How a player who came through the gateway is connected. */
export const GATEWAY_VIA = 'Browser';
/** The reason of the close that a page gets when its guest opens the same game in another. */
export const REPLACED = 'replaced';

export interface OfferedService {
  readonly id: string;
  readonly title: string;
  /** How many are playing, in a browser or not, and the names of the first few guests among them. */
  readonly players: number;
  readonly names: readonly string[];
}
