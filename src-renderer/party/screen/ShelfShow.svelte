<!-- A game from the shelf. It is laid out for one size and scaled, so it is as readable at 4K as at 720p. -->
<script lang="ts">
  import { rem } from './measure.ts';

  const { url, code, title }: { url: string; code: number; title: string } = $props();
  const scale = $derived(rem() / 16);
</script>

<!-- The sandbox keeps it from opening dialogs and windows, which nobody is there to close. -->
<iframe
  src="{url}?table={code}&as=screen"
  {title}
  sandbox="allow-scripts allow-same-origin"
  allow="autoplay"
  style:--scale={scale}
></iframe>

<style>
  iframe {
    display: block;
    width: calc(100% / var(--scale));
    height: calc(100% / var(--scale));
    border: 0;
    background: #fff;
    color-scheme: normal;
    transform: scale(var(--scale));
    transform-origin: top left;
  }
</style>
