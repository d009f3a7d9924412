<script lang="ts">
  import type { Snippet } from 'svelte';
  import logo from '../../../assets/icon.svg';

  let { title, children }: { title: string; children: Snippet } = $props();
</script>

<main class="stack">
  <img src={logo} alt="" width="64" height="64" />
  <h1>{title}</h1>
  {@render children()}
</main>

<style>
  main {
    place-content: center;
    justify-items: center;
    max-width: 400px;
    min-height: 90dvh;
    margin: auto;
    padding: 28px;
    color: var(--muted);
    text-align: center;
  }
  h1 {
    color: var(--text);
    font-size: 1.6rem;
  }
</style>
