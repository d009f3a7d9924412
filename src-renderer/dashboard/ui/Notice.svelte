<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';

  interface Props {
    tone: 'accent' | 'warning' | 'danger';
    text: string;
    /** The next step, as buttons. */
    children?: Snippet;
  }

  const { tone, text, children }: Props = $props();
</script>

<div class="notice row tinted-{tone}" role={tone === 'danger' ? 'alert' : undefined}>
  <Icon name={tone === 'accent' ? 'info' : 'warning'} />
  <p>{text}</p>
  {@render children?.()}
</div>

<style>
  .notice {
    gap: 8px 12px;
    padding: 10px 12px 10px 16px;
    border-radius: 12px;
  }

  p {
    flex: 1 1 240px;
    color: var(--text);
    text-align: left;
    white-space: pre-line;
  }
</style>
