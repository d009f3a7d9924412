import { Assembler } from '#shared/games/snowfight/assembler.ts';
import { readNews, writeMessage, type News } from '#shared/games/snowfight/client-messages.ts';
import type { ClientMessage } from '#shared/games/snowfight/messages.ts';
import { FLAG, packetsOf, readPacket, seasoningOf, writePacket } from '#shared/games/snowfight/packets.ts';
import type { Frame } from '#party/play/frame.svelte.ts';
import type { Link } from '#party/play/link.ts';

/** Any will do: the handshake guards against forged addresses, which a WebSocket cannot have. */
const SALT = Uint8Array.of(0x53, 0x6e, 0x6f, 0x77);
const PING_MS = 2000;
const SILENCE_MS = 6000;

/** Whole messages to and from the host. */
export class Line {
  readonly #link: Link;
  readonly #hear: (news: News) => void;
  /** Missing until the handshake is done. */
  #assembler: Assembler | undefined;
  #sequence = 0;

  constructor(frame: Frame, listener: { opened(): void; hear(news: News): void }) {
    this.#hear = (news) => listener.hear(news);
    this.#link = frame.connect({
      opened: () => {
        this.#assembler = undefined;
        this.#link.send(SALT);
        listener.opened();
      },
      received: (datagram) => this.#receive(datagram),
      silenceMs: SILENCE_MS,
    });
    frame.every(PING_MS, () => this.send({ type: 'ping', channel: 0 }));
  }

  /** A WebSocket loses nothing on the way to the host, so nothing asks to be acknowledged. */
  send(message: ClientMessage): void {
    if (!this.#assembler) return;
    for (const packet of packetsOf(writeMessage(message), this.#sequence++, 0))
      this.#link.send(writePacket(packet));
  }

  #receive(datagram: Uint8Array): void {
    if (!this.#assembler) {
      this.#link.send(seasoningOf(SALT, datagram));
      this.#assembler = new Assembler();
      this.#sequence = 0;
      this.send({ type: 'hello' });
      return;
    }
    const packet = readPacket(datagram);
    if (!packet || packet.flags & (FLAG.ack | FLAG.end)) return;
    const payload = this.#assembler.add(packet);
    const news = payload && readNews(payload);
    if (news) this.#hear(news);
  }
}
