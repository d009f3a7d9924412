<script lang="ts">
  import { onMount } from 'svelte';
  import type { Turn } from '#shared/games/trails/shapes.ts';
  import { attachDevices } from '#party/play/devices.ts';
  import { Input, STEPS } from '#party/play/input.svelte.ts';
  import Icon from '#party/ui/Icon.svelte';
  import { ICONS } from '#party/ui/icons.ts';

  const SIDES = [
    { side: 'left', turn: -1, icon: ICONS.turnLeft },
    { side: 'right', turn: 1, icon: ICONS.turnRight },
  ] as const;

  let { onturn, color }: { onturn: (turn: Turn) => void; color: string } = $props();
  let held = $state<Turn>(0);

  const input = new Input({ stick: 'unseen' });
  const lift = ({ pointerId }: PointerEvent): void => input.lean(`finger ${pointerId}`);
  input.on('steer', (direction) => {
    held = SIDES.find(({ side }) => side === direction)?.turn ?? 0;
    onturn(held);
  });

  onMount(() => {
    const detach = attachDevices(input);
    return () => {
      input.releaseAll();
      detach();
    };
  });
</script>

<svelte:window onpointerup={lift} onpointercancel={lift} />

<!-- Each button is a whole half of the screen, so a thumb cannot miss. -->
<div class="halves" style:--color={color}>
  {#each SIDES as { side, turn, icon } (side)}
    <button
      aria-label="Turn {side}"
      tabindex="-1"
      onpointerdown={({ pointerId }) => input.lean(`finger ${pointerId}`, STEPS[side])}
      oncontextmenu={(event) => event.preventDefault()}
    >
      <span class:held={held === turn}><Icon path={icon} size={36} /></span>
    </button>
  {/each}
</div>

<style>
  .halves {
    position: absolute;
    inset: 0;
    display: flex;
  }
  button {
    display: flex;
    flex: 1;
    align-items: flex-end;
    padding: 0 5px 8px 10px;
    outline: none;
    touch-action: none;
  }
  button:last-child {
    justify-content: flex-end;
    padding: 0 10px 8px 5px;
  }
  span {
    display: grid;
    place-items: center;
    width: var(--side, 100%);
    height: var(--pads);
    border-radius: 22px;
    background: var(--card);
    color: var(--color);
  }
  .held {
    background: var(--color);
    color: var(--night);
  }
</style>
