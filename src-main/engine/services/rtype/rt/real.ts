import type { EventOf } from '#shared/games/rtype/events.ts';
import type { Ship } from '#shared/games/rtype/ship.ts';
import { hasHealth, type Thing } from '#shared/games/rtype/things.ts';
import { inBatches } from '../adapter.ts';
import type { News } from '../lobby.ts';
import { RT_SHIP, type Conversation, type Form, type Line } from './form.ts';
import type { Outgoing } from './packets.ts';
import { MOST_TRANSFORMS, realReplies as replies } from './real-replies.ts';
import { SHIP_BOX, SPRITE_BOXES, transformOf } from './sprites.ts';

const OUT_OF_SIGHT = { x: -500, y: -500, scale: 0.001 };

export const real: Form = {
  style: {
    protocol: 'RT',
    countdownSeconds: 0,
    playsOnce: true,
    ship: {
      ...RT_SHIP,
      ...SHIP_BOX,
      start: { x: RT_SHIP.start.x + SHIP_BOX.width / 2, y: RT_SHIP.start.y + SHIP_BOX.height / 2 },
      floor: 1000,
      shotSpeed: 1000,
      seesPickups: false,
    },
    boxes: SPRITE_BOXES,
  },
  via: 'UDP, RT',
  replies,
  highestId: 31,
  saysWhenReady: true,
  needsName: false,
  flagsAccept: true,
  converse: (line, _clock, playerId) => new RealConversation(line, playerId),
};

/** The real client acknowledges nothing and repeats its sequence numbers, so nothing is resent or filtered. */
class RealConversation implements Conversation {
  readonly #line: Line;
  readonly #playerId: number;
  /** The player's ship, from the loss of its last life until it flies again. */
  #lostShip: { ship: Ship; isHidden: boolean } | undefined;

  constructor(line: Line, playerId: number) {
    this.#line = line;
    this.#playerId = playerId;
  }

  admit(): boolean {
    return true;
  }

  show(news: News): void {
    switch (news.type) {
      case 'parked':
      case 'unseated':
        this.#spawn(news.ship);
        break;
      case 'unparked':
        this.#announce(replies.destroy(news.ship, 'taken-away'));
        break;
      case 'started':
        this.#announce(replies.gameStart(news.lobby));
        // Later levels go unannounced: the client would add labels and a background for each, and never remove them.
        if (news.lobby.game) this.#announce(replies.levelStart(news.lobby.game.level));
        break;
      case 'spawned':
        this.#spawn(news.thing);
        break;
      case 'removed':
        this.#announce(replies.destroy(news.thing, news.cause));
        break;
      case 'died':
        if (news.ship.id === this.#playerId && news.ship.lives === 0)
          this.#lostShip = { ship: news.ship, isHidden: false };
        break;
      case 'ticked':
        this.#showWorld(news);
        break;
      case 'ended':
        // Only the end of a last level brings up the final screen, whose score is this bonus and the client's own kills.
        this.#announce(replies.levelComplete({ ...news, isLast: true, bonus: news.score }));
        this.#announce(replies.gameEnd(news.isVictory ? 'victory' : 'defeat', news.ships, news.seconds));
        break;
      default:
    }
  }

  #spawn(thing: Thing): void {
    const isOwn = thing.id === this.#playerId;
    if (isOwn) this.#lostShip = undefined;
    const isPlayersShot = thing.kind === 'shot' && thing.shooter.kind === 'ship';
    this.#announce(isPlayersShot ? replies.fire(thing) : replies.spawn(thing, isOwn));
  }

  #showWorld({ things }: EventOf<'ticked'>): void {
    const transforms = things.map(transformOf);
    const lost = this.#lostShip;
    if (lost) {
      // A client without a ship sends nothing, and would be taken for gone while it watches its team.
      if (!lost.isHidden) this.#announce(replies.spawn(lost.ship, true, OUT_OF_SIGHT));
      lost.isHidden = true;
      transforms.push({ id: lost.ship.id, ...OUT_OF_SIGHT });
    }
    for (const batch of inBatches(transforms, MOST_TRANSFORMS)) this.#line.send(replies.transforms(batch));
    for (const batch of inBatches(things.filter(hasHealth), MOST_TRANSFORMS))
      this.#line.send(replies.healths(batch));
  }

  /** The client drops these unless they are flagged as reliable. */
  #announce(reply: Outgoing): void {
    this.#line.send(reply, true);
  }
}
