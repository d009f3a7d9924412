<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    detail: string;
    href?: string | undefined;
    onclick?: (() => void) | undefined;
    start: Snippet;
    end: Snippet;
  }
  let { title, detail, href, onclick, start, end }: Props = $props();
</script>

{#snippet contents()}
  {@render start()}
  <span class="words"><strong dir="auto">{title}</strong> <span class="muted">{detail}</span></span>
  {@render end()}
{/snippet}

<li>
  {#if href}
    <a class="row" {href}>{@render contents()}</a>
  {:else}
    <button class="row" {onclick}>{@render contents()}</button>
  {/if}
</li>

<style>
  .row {
    display: flex;
    align-items: center;
    gap: 12px;
    width: 100%;
    padding: 12px 14px;
    border-radius: 18px;
    background: var(--card);
    box-shadow: var(--shadow);
    color: var(--accent-text);
    text-align: left;
  }
  .words {
    display: grid;
    flex: 1;
    color: var(--text);
    overflow-wrap: anywhere;
  }
  strong {
    font-weight: 600;
  }
</style>
