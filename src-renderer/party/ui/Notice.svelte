<script lang="ts">
  import type { Snippet } from 'svelte';

  let { text, children }: { text: string; children?: Snippet } = $props();
</script>

<div class="notice">
  <p role="status">{text}</p>
  {@render children?.()}
</div>

<style>
  .notice {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    padding: 10px 16px;
    background: var(--accent-wash);
    font-size: 0.9rem;
  }
  p {
    flex: 1 1 180px;
    overflow-wrap: anywhere;
  }
  .notice :global(.button) {
    min-height: 40px;
    padding: 0 14px;
  }
</style>
