<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, note, children }: { title: string; note?: string; children: Snippet } = $props();
</script>

<section aria-label={title}>
  <h2>{title}</h2>
  {#if note}<p class="muted small">{note}</p>{/if}
  <div class="card divided">{@render children()}</div>
</section>

<style>
  section {
    margin-bottom: 8px;
  }

  .card {
    margin-top: 10px;
    padding-block: 4px;
  }
</style>
