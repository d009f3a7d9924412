<!-- The room that a table game fills. On a big screen, an em grows with it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import '../play/night.css';
  import { sounds } from '../play/sounds.svelte.ts';

  let { isScreen, children }: { isScreen: boolean; children: Snippet } = $props();
</script>

<svelte:window onpointerup={() => sounds.unlock()} onkeydown={() => sounds.unlock()} />

<div class="tabletop night">
  <div class="scaled" class:large={isScreen}>{@render children()}</div>
</div>

<style>
  .tabletop {
    flex: 1;
    width: 100%;
    height: 100%;
    min-height: 0;
    container-type: size;
  }
  .scaled {
    display: flex;
    height: 100%;
    overflow: hidden auto;
  }
  .large {
    overflow: hidden;
    font-size: min(4cqh, 2.6cqw);
  }
</style>
