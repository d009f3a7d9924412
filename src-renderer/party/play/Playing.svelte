<script lang="ts">
  import { onMount } from 'svelte';
  import { attachDevices } from './devices.ts';
  import type { Frame } from './frame.svelte.ts';
  import Pads from './Pads.svelte';
  import PromptCard from './PromptCard.svelte';
  import Stage from './Stage.svelte';
  import type { Game } from './game.ts';
  import type { Scene } from './types.ts';

  let { game, frame }: { game: Game; frame: Frame } = $props();
  let scene = $state.raw<Scene>();

  onMount(() => {
    frame.untilStopped(attachDevices(frame.input));
    scene = game.play(frame);
    return () => {
      scene?.stop?.();
      frame.stop();
    };
  });
</script>

{#if scene}<Stage {scene} hud={frame} input={frame.input} />{/if}
<div class="pads" class:resting={frame.prompt}><Pads input={frame.input} /></div>
{#if frame.trouble?.way}
  {@const { text, way, retry } = frame.trouble}
  <PromptCard prompt={{ title: 'Disconnected', note: text, actions: [{ label: way, run: retry }] }} />
{:else}
  {#if frame.prompt}<PromptCard prompt={frame.prompt} />{/if}
  {#if frame.trouble}<p role="alert">{frame.trouble.text}</p>{/if}
{/if}

<style>
  .pads {
    display: contents;
  }
  .resting {
    visibility: hidden;
  }
  p {
    position: absolute;
    inset: 8px 16px auto;
    width: fit-content;
    margin: auto;
    padding: 10px 16px;
    border-radius: 14px;
    background: #ffd93d;
    color: var(--night);
    font-size: 0.875rem;
    font-weight: 600;
  }
</style>
