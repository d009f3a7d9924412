<script lang="ts">
  import { formatBytes } from '#shared/text.ts';
  import Icon from '../ui/Icon.svelte';
  import { ICONS } from '../ui/icons.ts';
  import { Download } from './download.svelte.ts';
  import { isPicture } from './file-url.ts';
  import type { Upload } from './upload.svelte.ts';

  let { file, onload }: { file: Upload | Download; onload: () => void } = $props();

  const { name, size, type } = $derived(file.offer);
  const progress = $derived.by(() => {
    if (!(file instanceof Download)) return file.progress;
    return file.isStarted && !file.url ? file.received : undefined;
  });
  const status = $derived.by(() => {
    if (file instanceof Download && !file.url && !file.isSourceHere) return 'Waiting for the sender';
    if (!(file instanceof Download) && file.isUnreadable) return 'It could not be read. Send it again.';
    if (progress !== undefined) return `${formatBytes(progress)} of ${formatBytes(size)}`;
    return file instanceof Download || file.deliveries === 0
      ? formatBytes(size)
      : `${formatBytes(size)} · Sent to ${file.deliveries}`;
  });
</script>

{#if file.url && isPicture(type)}<img src={file.url} alt={name} {onload} />{/if}
<div class="file">
  <Icon path={ICONS.file} size={26} />
  <div class="words">
    <bdi>{name}</bdi>
    <small aria-live="off">{status}</small>
    {#if progress !== undefined}<progress aria-label="Progress of {name}" value={progress} max={size}
      ></progress>{/if}
  </div>
  {#if file instanceof Download}
    {#if file.url}
      <a class="round" href={file.url} download={name} aria-label="Save {name}"><Icon path={ICONS.save} /></a>
    {:else if !file.isStarted}
      <button class="round" aria-label="Get {name}" onclick={() => file.start()}>Get</button>
    {/if}
  {/if}
</div>

<style>
  img {
    display: block;
    max-width: 100%;
    max-height: 240px;
    margin: 6px 0;
    border-radius: 10px;
  }
  .file {
    display: flex;
    align-items: center;
    gap: 10px;
    min-width: 190px;
    padding: 2px 0;
  }
  .words {
    display: grid;
    flex: 1;
  }
  bdi {
    font-weight: 600;
  }
  small {
    font-variant-numeric: tabular-nums;
  }
  progress {
    width: 100%;
    accent-color: currentColor;
  }
  .round {
    background: var(--accent-wash);
    color: var(--accent-text);
    font-weight: 600;
  }
</style>
