import { POINTS } from '#shared/games/mazewar/points.ts';
import { COMMANDS, type Command, type MazeView, type PlayerView } from '#shared/games/mazewar/steering.ts';
import type { Frame } from '#party/play/frame.svelte.ts';
import type { Game } from '#party/play/game.ts';
import type { Hud } from '#party/play/hud.svelte.ts';
import { lineLength } from '#party/play/link.ts';
import { sounds, type Tune } from '#party/play/sounds.svelte.ts';
import type { Player, Scene } from '#party/play/types.ts';
import { BirdsEye } from './birds-eye.ts';
import { Legs, MOVES } from './legs.ts';
import { RatsEye } from './rats-eye.ts';
import { World, type News } from './world.ts';

const SQUEAK: Tune = { tones: [[1900, 2600, 0.05]], voice: 'sine', loudness: 0.2 };
const FOOTSTEP: Tune = { tones: [[170, 90, 0.05]], loudness: 0.7 };
const WALK_MS = 15;

export const game: Game<MazeView> = {
  rules: [
    'Push the stick up to walk, and sideways to turn.',
    `Fire down a corridor to tag a rat: ${POINTS.hit} points. Being tagged costs ${-POINTS.beingHit}, and a shot ${-POINTS.shot}.`,
    'The map shows where each rat last squeaked. The best score after two minutes wins.',
  ],
  controls: { stick: 'shown', buttons: [{ name: 'Fire', keys: ['Space', 'Enter'] }] },
  play,
  watch(hud) {
    const picture = new BirdsEye();
    const show = (view: MazeView): void => {
      if (view.phase === 'over' && picture.world.view?.phase !== 'over') hud.announce(verdictOf(view), 6000);
      picture.take(view);
      showRound(hud, view);
    };
    return { picture, show };
  },
};

function play(frame: Frame): Scene {
  const world = new World();
  const picture = new RatsEye(world);
  let view: PlayerView | undefined;
  const send = (command: Command): void => link.send(Uint8Array.of(COMMANDS.indexOf(command)));
  const link = frame.connect({
    packetLength: lineLength,
    received(line) {
      const before = view?.pose;
      view = JSON.parse(new TextDecoder().decode(line)) as PlayerView;
      if (before && (before.x !== view.pose.x || before.y !== view.pose.y)) sounds.play(FOOTSTEP);
      const news = world.take(view);
      for (const tag of news.tags) picture.showTag(tag);
      picture.take(view);
      tell(frame, world, view, news);
      showRound(frame, view, view.me);
      if (view.phase === 'over') showResult(frame, view, () => send('play'));
      else frame.begin();
    },
  });
  const legs = new Legs(frame.input, send);
  const walk = (): void => view && legs.walk(view.pose);
  frame.every(WALK_MS, walk);
  frame.input.on('change', walk);
  frame.input.on('swipe', (direction) => send(MOVES[direction]));
  frame.input.on('press', () => send('fire'));
  frame.input.on('tap', () => send('fire'));
  return { picture };
}

function tell(hud: Hud, world: World, { me, near }: PlayerView, { tags, shooters, hasSqueaked }: News): void {
  if (hasSqueaked) sounds.play(SQUEAK);
  if (shooters.some((shooter) => shooter === me || near.some(({ id }) => id === shooter)))
    sounds.play('shoot');
  for (const { shooter, victim } of tags) {
    if (shooter === me) {
      hud.announce(`You tagged ${world.rat(victim).name}!`, 1000);
      sounds.play('pickup');
    } else if (victim === me) {
      hud.announce(`${world.rat(shooter).name} got you`, 1200);
      sounds.play('crash');
      sounds.buzz();
    }
  }
}

function playersOf({ rats }: MazeView, me?: number): Player[] {
  return rats.map(({ id, name, color, score }) => ({ name, color, score, isMe: id === me }));
}

function showRound(hud: Hud, view: MazeView, me?: number): void {
  const { phase, secondsLeft } = view;
  const clock = `${Math.floor(secondsLeft / 60)}:${String(secondsLeft % 60).padStart(2, '0')} left`;
  hud.status = { countdown: 'Get ready', playing: clock, over: 'Time is up' }[phase];
  hud.scores = playersOf(view, me);
  hud.count(phase === 'countdown' ? secondsLeft : 0);
}

function verdictOf({ rats: [first, second] }: MazeView, me?: number): string {
  if (!first || first.score === second?.score) return 'A draw';
  return first.id === me ? 'You win!' : `${first.name} wins`;
}

function showResult(frame: Frame, view: PlayerView, again: () => void): void {
  const leaders = view.rats.filter(({ score }) => score === view.rats[0]?.score);
  const share = leaders.length > 1 ? 'drawn' : 'won';
  const outcome = leaders.some(({ id }) => id === view.me) ? share : 'lost';
  const players = playersOf(view, view.me).map((player, at) => ({
    ...player,
    note: view.rats[at]?.isBot ? 'Bot' : undefined,
  }));
  frame.finish({ title: verdictOf(view, view.me), players, outcome, again });
}
