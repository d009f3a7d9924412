import type { Entrant, Roll } from '#shared/games/snowfight/roll.ts';
import { plural } from '#shared/text.ts';
import type { Hud } from '#party/play/hud.svelte.ts';
import type { Player, Result } from '#party/play/types.ts';
import { colorFor, type IslandPicture } from './island-picture.ts';

const COUNTED_MS = 3000;

function playerOf(entrant: Entrant, roll: Roll): Player {
  return { name: entrant.name, color: colorFor(entrant), isMe: entrant.id === roll.you };
}

export function resultOf(roll: Roll): Omit<Result, 'again'> {
  const winner = roll.entrants.find(({ place }) => place === 1);
  const hasWon = winner?.id === roll.you;
  return {
    title: hasWon ? 'You win!' : `${winner?.name ?? 'Nobody'} wins`,
    outcome: hasWon ? 'won' : 'lost',
    players: roll.entrants.map((entrant) => ({
      ...playerOf(entrant, roll),
      note: `${'♥'.repeat(entrant.health)} ${plural(entrant.hits, 'hit')}`,
    })),
  };
}

/** Keeps the countdown, the clock and the scoreboard true, for a player or a spectator. */
export class Announcer {
  readonly #hud: Hud;
  readonly #picture: IslandPicture;
  #roll: Roll | undefined;
  #endsAt = 0;

  constructor(hud: Hud, picture: IslandPicture) {
    this.#hud = hud;
    this.#picture = picture;
  }

  /** Call it after each piece of news. */
  update(): void {
    const { roll, world } = this.#picture;
    if (!roll) return;
    if (roll !== this.#roll) this.#note(roll);
    const msLeft = Math.max(this.#endsAt - performance.now(), 1);
    this.#hud.status = this.#statusOf(roll, msLeft);
    if (roll.stage === 'fight') this.#hud.count(0);
    else if (roll.stage === 'countdown' && msLeft <= COUNTED_MS) this.#hud.count(msLeft / 1000);
    const scores = roll.entrants.map((entrant) => ({
      ...playerOf(entrant, roll),
      isOut: (entrant.place ?? 1) > 1,
      note: '♥'.repeat(world.figures.get(entrant.id)?.health ?? entrant.health),
    }));
    if (JSON.stringify(scores) !== JSON.stringify(this.#hud.scores)) this.#hud.scores = scores;
  }

  #note(roll: Roll): void {
    const before = this.#roll?.entrants ?? [];
    const wasIn = ({ id }: Entrant): boolean => before.some((old) => old.id === id && !old.place);
    const fallen = roll.entrants.find((entrant) => entrant.place && wasIn(entrant));
    if (fallen && roll.stage === 'fight' && fallen.id === roll.you) this.#hud.announce('Knocked out!');
    this.#roll = roll;
    this.#endsAt = performance.now() + (roll.msLeft ?? 0);
  }

  #statusOf(roll: Roll, msLeft: number): string {
    if (roll.stage === 'idle') return '';
    if (roll.stage === 'over') return resultOf(roll).title;
    if (roll.stage === 'countdown')
      return msLeft > COUNTED_MS ? 'Waiting a moment for the others' : 'Get ready';
    if (roll.msLeft !== undefined && msLeft < 20_000)
      return `${Math.ceil(msLeft / 1000)} s left: most hearts wins`;
    const { me } = this.#picture;
    if (me) return me.holding ? 'Throw it!' : 'Stay by a tree or a mushroom';
    const left = `${roll.entrants.filter(({ place }) => !place).length} still standing`;
    return roll.you === undefined ? left : `You are out. ${left}`;
  }
}
