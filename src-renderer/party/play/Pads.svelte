<script lang="ts">
  import Icon from '../ui/Icon.svelte';
  import type { Input } from './input.svelte.ts';
  import Stick from './Stick.svelte';

  let { input }: { input: Input } = $props();
  const { stick, buttons = [] } = $derived(input.controls);
</script>

{#if stick === 'shown' || buttons.length > 0}
  <div class="pads">
    {#if stick === 'shown'}<Stick {input} />{/if}
    {#if buttons.length > 0}
      <div class="buttons">
        {#each buttons as { name, icon } (name)}
          <button
            aria-label={name}
            tabindex="-1"
            class:held={input.isHeld(name)}
            onpointerdown={({ pointerId }) => input.hold(`finger ${pointerId}`, name, true)}
            onpointerleave={({ pointerId }) => input.hold(`finger ${pointerId}`, name, false)}
            onpointerup={({ pointerId }) => input.hold(`finger ${pointerId}`, name, false)}
            oncontextmenu={(event) => event.preventDefault()}
          >
            {#if icon}<Icon path={icon} size={32} />{:else}{name}{/if}
          </button>
        {/each}
      </div>
    {/if}
  </div>
{/if}

<style>
  .pads {
    display: flex;
    flex: none;
    justify-content: flex-end;
    height: clamp(150px, 25vh, 220px);
    pointer-events: none;
    -webkit-user-select: none;
    user-select: none;
  }
  .buttons {
    display: flex;
    flex-flow: row-reverse wrap-reverse;
    place-content: center flex-start;
    align-items: center;
    gap: 10px;
    max-width: 200px;
    padding-right: 18px;
  }
  button {
    display: grid;
    place-items: center;
    width: 66px;
    height: 66px;
    border: 2px solid #ffffff38;
    border-radius: 50%;
    outline: none;
    background: #2b2352b0;
    font-size: 0.8125rem;
    font-weight: 700;
    pointer-events: auto;
    touch-action: none;
  }
  button:first-child {
    width: 96px;
    height: 96px;
    background: #6d4affb0;
    font-size: 1rem;
  }
  .buttons .held {
    background: #d9ccff;
    color: var(--night);
    scale: 0.94;
  }
  @media (orientation: landscape) {
    .pads {
      position: absolute;
      inset: 0;
      height: auto;
    }
    .buttons {
      align-content: flex-start;
      max-width: 160px;
      padding-bottom: 30px;
    }
  }
  @media (hover: hover) and (not (any-pointer: coarse)) {
    .pads {
      display: none;
    }
  }
</style>
