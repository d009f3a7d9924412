<script lang="ts">
  import Canvas from './Canvas.svelte';
  import type { Hud } from './hud.svelte.ts';
  import type { Input } from './input.svelte.ts';
  import type { Scene } from './types.ts';

  let { scene, hud, input }: { scene: Scene; hud: Hud; input?: Input } = $props();
</script>

<div class="stage">
  {#if scene.picture}<Canvas picture={scene.picture} {input} />{/if}
  {#if scene.panel}
    <div class="panel" class:beside={scene.picture}><scene.panel.component {...scene.panel.props} /></div>
  {/if}
  <div class="banner" aria-live="assertive">
    {#key hud.banner}
      {#if hud.banner}<b class:short={hud.banner.text.length < 4}>{hud.banner.text}</b>{/if}
    {/key}
  </div>
</div>

<style>
  .stage {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .panel {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-width: 0;
    min-height: 0;
    overflow: auto;
  }
  .beside {
    flex: none;
    max-height: 45%;
  }
  .banner {
    position: absolute;
    inset: 0 16px 25%;
    display: grid;
    place-items: center;
    pointer-events: none;
  }
  b {
    font-size: 2em;
    font-weight: 800;
    line-height: 1.1;
    text-align: center;
    text-shadow:
      0 2px 3px var(--night),
      0 0 24px var(--night);
    animation: pop 0.25s ease-out;
  }
  .short {
    font-size: 5em;
  }
  @keyframes pop {
    from {
      opacity: 0;
      scale: 1.6;
    }
  }
  @media (orientation: landscape) {
    .stage {
      flex-direction: row;
    }
    .beside {
      width: min(18em, 40%);
      max-height: none;
    }
  }
</style>
