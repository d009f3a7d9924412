<script lang="ts">
  import { onMount } from 'svelte';
  import { News } from '../door/news.svelte.ts';
  import { attachDevices } from './devices.ts';
  import type { Frame } from './frame.svelte.ts';
  import Pads from './Pads.svelte';
  import PromptCard from './PromptCard.svelte';
  import Stage from './Stage.svelte';
  import type { Game } from './game.ts';
  import type { Prompt, Scene } from './types.ts';

  const TURNED_OFF: Prompt = {
    title: 'The host has turned this game off',
    actions: [{ label: 'See the other games', run: () => location.assign('/') }],
  };

  let { game, frame }: { game: Game; frame: Frame } = $props();
  let scene = $state.raw<Scene>();

  const news = new News();
  const isCutOff = $derived(frame.trouble !== undefined);
  const prompt = $derived.by((): Prompt | undefined => {
    const { trouble } = frame;
    if (trouble && news.lobby?.services.every(({ id }) => id !== frame.id)) return TURNED_OFF;
    if (!trouble?.way) return frame.prompt;
    return {
      title: 'Disconnected',
      note: trouble.text,
      actions: [{ label: trouble.way, run: trouble.retry }],
    };
  });

  // A browser is not told why a WebSocket was refused, so the lobby is asked.
  $effect(() => (isCutOff ? news.follow() : undefined));

  function confirm(): void {
    const [main] = prompt?.actions ?? [];
    if (!main?.isDisabled) main?.run();
  }

  onMount(() => {
    frame.untilStopped(attachDevices(frame.input, confirm));
    scene = game.play(frame);
    return () => {
      scene?.stop?.();
      frame.stop();
    };
  });
</script>

{#if scene}<Stage {scene} hud={frame} input={frame.input} />{/if}
<div class="pads" class:resting={prompt}><Pads input={frame.input} /></div>
{#if prompt}<PromptCard {prompt} />{/if}
{#if frame.trouble && prompt === frame.prompt}<p role="alert">{frame.trouble.text}</p>{/if}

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
