<script lang="ts">
  import Icon from '../ui/Icon.svelte';
  import { ICONS } from '../ui/icons.ts';
  import type { Game } from './game.svelte.ts';
  import type { Turn } from './shapes.ts';
  import { sounds } from './sounds.svelte.ts';

  const KEYS: Partial<Record<string, Turn>> = { ArrowLeft: -1, KeyA: -1, ArrowRight: 1, KeyD: 1 };
  const SIDES = [
    { turn: -1, label: 'Turn left', icon: ICONS.turnLeft },
    { turn: 1, label: 'Turn right', icon: ICONS.turnRight },
  ] as const;

  let { game, colour }: { game: Game; colour: string } = $props();
  /** Fingers and keys that are down. The latest wins, so rolling from one thumb to the other never stalls. */
  let held: { by: number | string; turn: Turn }[] = [];

  function hold(by: number | string, turn?: Turn): void {
    held = held.filter((other) => other.by !== by);
    if (turn) held.push({ by, turn });
    steer();
  }

  function steer(): void {
    const turn = held.at(-1)?.turn ?? 0;
    if (turn !== game.turn) game.steer(turn);
  }

  function releaseAll(): void {
    held = [];
    steer();
  }

  function onkeydown(event: KeyboardEvent): void {
    sounds.unlock();
    if (!KEYS[event.code] || event.repeat || event.target instanceof HTMLInputElement) return;
    hold(event.code, KEYS[event.code]);
  }

  function onpointerup({ pointerId }: PointerEvent): void {
    sounds.unlock();
    hold(pointerId);
  }

  $effect(() => releaseAll);
</script>

<svelte:window
  {onkeydown}
  onkeyup={({ code }) => hold(code)}
  {onpointerup}
  onpointercancel={onpointerup}
  onblur={releaseAll}
/>

<!-- Each button is a whole half of the screen, so a thumb cannot miss. -->
<div class="pads" style:--colour={colour}>
  {#each SIDES as { turn, label, icon } (turn)}
    <button
      aria-label={label}
      tabindex="-1"
      onpointerdown={({ pointerId }) => hold(pointerId, turn)}
      oncontextmenu={(event) => event.preventDefault()}
    >
      <span class:held={game.turn === turn}><Icon path={icon} size={36} /></span>
    </button>
  {/each}
</div>

<style>
  .pads {
    position: absolute;
    inset: 0;
    display: flex;
  }
  button {
    display: flex;
    flex: 1;
    align-items: flex-end;
    justify-content: flex-end;
    padding: 0 5px 10px 10px;
    outline: none;
    touch-action: none;
  }
  button:last-child {
    justify-content: flex-start;
    padding: 0 10px 10px 5px;
  }
  span {
    display: grid;
    place-items: center;
    width: 100%;
    max-width: 280px;
    height: calc(var(--pads) - 20px);
    border-radius: 22px;
    background: var(--card);
    color: var(--colour);
  }
  .held {
    background: var(--colour);
    color: var(--night);
  }
  @media (orientation: landscape) and (max-height: 520px) {
    button {
      justify-content: flex-start;
    }
    button:last-child {
      justify-content: flex-end;
    }
    span {
      width: 22vw;
      height: 60%;
    }
  }
</style>
