<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    summary: string;
    tools?: Snippet;
    children: Snippet;
  }

  const { title, summary, tools, children }: Props = $props();
</script>

<div class="stack">
  <header class="row">
    <div class="grow">
      <h1>{title}</h1>
      <p class="muted one-line">{summary}</p>
    </div>
    {@render tools?.()}
  </header>
  {@render children()}
</div>

<style>
  header {
    margin-bottom: 4px;
  }

  p {
    margin-top: 4px;
  }
</style>
