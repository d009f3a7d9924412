<script lang="ts">
  import type { Input } from './input.svelte.ts';
  import type { Point } from './types.ts';

  const REACH = 40;

  let { input }: { input: Input } = $props();
  let base: HTMLElement;
  /** The stick comes to the thumb, and follows one that strays, so nobody need look at it. */
  let grip = $state.raw<{ finger: number; home: Point; centre: Point }>();

  function take(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (grip) return;
    const { x, y, width, height } = base.getBoundingClientRect();
    const home = { x: x + width / 2, y: y + height / 2 };
    event.currentTarget.setPointerCapture(event.pointerId);
    grip = { finger: event.pointerId, home, centre: { x: event.clientX, y: event.clientY } };
  }

  function move({ pointerId, clientX, clientY }: PointerEvent): void {
    if (pointerId !== grip?.finger) return;
    const [across, down] = [clientX - grip.centre.x, clientY - grip.centre.y];
    const length = Math.max(Math.hypot(across, down), REACH);
    const [x, y] = [across / length, down / length];
    grip = { ...grip, centre: { x: clientX - x * REACH, y: clientY - y * REACH } };
    input.lean('stick', { x, y });
  }

  function drop({ pointerId }: PointerEvent): void {
    if (pointerId !== grip?.finger) return;
    grip = undefined;
    input.lean('stick');
  }
</script>

<div
  class="zone"
  role="img"
  aria-label="Stick"
  onpointerdown={take}
  onpointermove={move}
  onpointerup={drop}
  onpointercancel={drop}
>
  <span
    class="base"
    bind:this={base}
    style:translate={grip && `${grip.centre.x - grip.home.x}px ${grip.centre.y - grip.home.y}px`}
  >
    <span class="knob" style:translate="{input.stick.x * REACH}px {input.stick.y * REACH}px"></span>
  </span>
</div>

<style>
  .zone {
    display: grid;
    flex: 1;
    place-items: center;
    pointer-events: auto;
    touch-action: none;
  }
  span {
    display: grid;
    place-items: center;
    border-radius: 50%;
  }
  .base {
    width: 124px;
    height: 124px;
    border: 2px solid #ffffff2e;
    background: #ffffff0d;
  }
  .knob {
    width: 56px;
    height: 56px;
    background: #d9ccffb0;
    box-shadow: 0 4px 14px #0006;
  }
  @media (orientation: landscape) {
    .zone {
      flex: 0 0 25%;
      place-items: end start;
      margin-right: auto;
      padding: 0 0 24px 12px;
    }
  }
</style>
