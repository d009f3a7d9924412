<!-- The frame of a card on the Games page: a picture, a name, a sentence and perhaps a switch. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Tone } from '#shared/contract/rooms.ts';
  import Icon from '../ui/Icon.svelte';
  import type { IconName } from '../ui/icons.ts';

  interface Props {
    title: string;
    summary: string;
    icon: IconName;
    tone: Tone;
    status?: string | undefined;
    control?: Snippet | undefined;
    children: Snippet;
  }

  const { title, summary, icon, tone, status, control, children }: Props = $props();
</script>

<section class="card" aria-label={title}>
  <span class="badge toned" style:--tone="var(--tone-{tone})"><Icon name={icon} size={26} /></span>
  <div>
    <div class="row">
      <h2>{title}</h2>
      {#if status}<span class="tag tinted-good">{status}</span>{/if}
    </div>
    <p class="muted">{summary}</p>
  </div>
  {@render control?.()}
  <div class="body stack">{@render children()}</div>
</section>

<style>
  section {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    gap: 10px 16px;
  }

  .badge {
    width: 48px;
    height: 48px;
    border-radius: 14px;
  }

  .body {
    grid-column: 2 / -1;
    gap: 12px;
  }

  @media (width < 820px) {
    .body {
      grid-column: 1 / -1;
    }
  }
</style>
