import { FLAG, HEADER_BYTES, OPCODE, readHeader, writeHeader } from '#shared/games/rtype/rtgp.ts';
import type { View } from '#shared/games/rtype/view.ts';
import type { Frame } from '#party/play/frame.svelte.ts';
import type { Link } from '#party/play/link.ts';

const PING_MS = 2000;
const SILENCE_MS = 7000;

export interface RadioListener {
  show(view: View, myId: number): void;
  /** Every lobby is taken. */
  refused(): void;
}

/** The page's end of RTGP. A WebSocket loses nothing that the page sends, so nothing is sent twice. */
export class Radio {
  readonly #link: Link;
  readonly #listener: RadioListener;
  #id = 0;
  #sequence = 0;
  #isSeated = false;

  constructor(frame: Frame, listener: RadioListener) {
    this.#listener = listener;
    this.#link = frame.connect({
      silenceMs: SILENCE_MS,
      // A ship that nobody steers would soon be lost. The host keeps its lives and its score.
      leavesWhenHidden: true,
      opened: () => {
        this.#id = this.#sequence = 0;
        this.#isSeated = false;
        this.send('connect');
      },
      received: (datagram) => this.#hear(datagram),
    });
    frame.every(PING_MS, () => this.send('ping'));
  }

  send(type: keyof typeof OPCODE, payload: readonly number[] = [], ack?: number): void {
    const datagram = new Uint8Array(HEADER_BYTES + payload.length);
    const envelope = { sequence: this.#sequence++, ack: ack ?? 0, flags: ack === undefined ? 0 : FLAG.ack };
    writeHeader(datagram, { opcode: OPCODE[type], userId: this.#id, ...envelope });
    datagram.set(payload, HEADER_BYTES);
    this.#link.send(datagram);
  }

  retry(): void {
    this.#link.reopen();
  }

  #hear(datagram: Uint8Array): void {
    const header = readHeader(datagram);
    if (!header) return;
    const payload = datagram.slice(HEADER_BYTES);
    if (header.flags & FLAG.reliable) this.send('ack', [], header.sequence);
    switch (header.opcode) {
      case OPCODE.accept:
        this.#id = new DataView(payload.buffer).getUint32(0);
        this.send('board');
        break;
      case OPCODE.view:
        this.#isSeated = true;
        this.#listener.show(JSON.parse(new TextDecoder().decode(payload)) as View, this.#id);
        break;
      case OPCODE.ping:
        this.send('pong');
        break;
      case OPCODE.disconnect:
        if (!this.#isSeated) this.#listener.refused();
        break;
      default:
    }
  }
}
