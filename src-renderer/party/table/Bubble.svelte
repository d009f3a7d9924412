<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ChatLine } from '#shared/table/notes.ts';
  import Avatar from '../ui/Avatar.svelte';

  interface Props {
    /** Left out, it is the guest's own. */
    from?: ChatLine['from'] | undefined;
    /** Of several in a row from one person. */
    isFirst?: boolean;
    unsent?: { problem: string | undefined; onretry: () => void };
    children: Snippet;
  }
  let { from, isFirst = false, unsent, children }: Props = $props();
</script>

<div class="line" class:mine={!from} class:first={isFirst} class:unsent>
  {#if from && isFirst}<Avatar name={from.name} color={from.color} size={30} />{/if}
  <div class="bubble">
    {#if from && isFirst}<bdi class="author">{from.name}</bdi>{/if}
    {@render children()}
  </div>
</div>
{#if unsent?.problem}
  <p class="note problem" role="alert">
    Not sent. {unsent.problem} <button onclick={unsent.onretry}>Try again</button>
  </p>
{:else if unsent}
  <p class="note muted">Not sent yet</p>
{/if}

<style>
  .line {
    display: flex;
    gap: 8px;
    padding: 0 24px 0 38px;
  }
  .first {
    margin-top: 7px;
    padding-left: 0;
  }
  .mine {
    justify-content: flex-end;
    padding: 0 0 0 48px;
  }
  .bubble {
    min-width: 0;
    padding: 8px 13px;
    overflow: hidden;
    border-radius: 6px 18px 18px;
    background: var(--card);
    box-shadow: var(--shadow);
  }
  .mine .bubble {
    border-radius: 18px 18px 6px;
    background: var(--accent);
    color: #fff;
  }
  .unsent .bubble {
    background: var(--accent-wash);
    color: var(--accent-text);
  }
  .author {
    display: block;
    color: var(--accent-text);
    font-size: 0.8125rem;
    font-weight: 600;
  }
  .note {
    font-size: 0.75rem;
    text-align: right;
    /* On a good connection it is gone before it is seen. */
    animation: appear 0.2s 0.5s backwards;
  }
  button {
    padding: 6px 0 6px 4px;
    font-weight: 700;
    text-decoration: underline;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
