<script lang="ts">
  import type { SharedFile } from '#shared/table/notes.ts';
  import { formatBytes } from '#shared/text.ts';
  import Icon from '../ui/Icon.svelte';
  import { ICONS } from '../ui/icons.ts';

  /** A larger picture comes only when the guest asks for it. */
  const LARGEST_SHOWN_BYTES = 32 * 1024 * 1024;

  interface Props {
    /** One that is still on this phone has only a name and a size. */
    file: Pick<SharedFile, 'name' | 'size'> & Partial<SharedFile>;
    sentBytes?: number;
    onstop?: () => void;
  }
  let { file, sentBytes, onstop }: Props = $props();
  let isBroken = $state(false);

  const { name, size, status, url, isPicture } = $derived(file);
  const remark = $derived.by(() => {
    if (status === 'gone') return 'This file is gone';
    if (sentBytes !== undefined) return `${formatBytes(sentBytes)} of ${formatBytes(size)}`;
    return status === 'coming' ? `${formatBytes(size)} · On its way…` : formatBytes(size);
  });
</script>

{#if status === 'ready' && isPicture && size <= LARGEST_SHOWN_BYTES && !isBroken}
  <a href={url} target="_blank">
    <img src={url} alt={name} loading="lazy" onerror={() => (isBroken = true)} />
  </a>
{/if}
<div class="file">
  <Icon path={ICONS.file} size={26} />
  <div class="words">
    <bdi>{name}</bdi>
    <small aria-live="off">{remark}</small>
    {#if sentBytes !== undefined}<progress aria-label="Progress of {name}" value={sentBytes} max={size}
      ></progress>{/if}
  </div>
  {#if status === 'ready'}
    <a class="round" href={url} download={name} aria-label="Save {name}"><Icon path={ICONS.save} /></a>
  {:else if onstop}
    <button class="round" aria-label="Do not send {name}" onclick={onstop}>
      <Icon path={ICONS.close} />
    </button>
  {/if}
</div>

<style>
  /* Of a fixed size, so that the chat does not jump as it loads. */
  img {
    display: block;
    width: 260px;
    max-width: 100%;
    height: 180px;
    margin: 5px 0 6px;
    border-radius: 10px;
    object-fit: cover;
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
  }
</style>
