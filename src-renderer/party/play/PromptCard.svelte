<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Prompt } from './types.ts';

  let { prompt, children }: { prompt: Prompt; children?: Snippet } = $props();
  const heading = $props.id();

  function onkeydown({ code, repeat, target, currentTarget }: KeyboardEvent): void {
    const [main] = prompt.actions ?? [];
    if (code === 'Enter' && !repeat && target === currentTarget && !main?.isDisabled) main?.run();
  }
</script>

<div class="prompt">
  <div
    class="card"
    role="dialog"
    aria-labelledby={heading}
    tabindex="-1"
    {onkeydown}
    {@attach (card) => card.focus()}
  >
    <div class="words" aria-live="polite">
      <h2 id={heading}>{prompt.title}</h2>
      {#if prompt.note}<p>{prompt.note}</p>{/if}
    </div>
    {#if children || prompt.players?.length}
      <div class="body">
        {@render children?.()}
        {#if prompt.players}
          <ul aria-label="Players">
            {#each prompt.players as { name, color, isMe, score, note }, index (index)}
              <li class:me={isMe} style:--color={color}>
                <span class="one-line">{name}</span>
                {#if note}<small>{note}</small>{/if}
                {#if score !== undefined}<b>{score}</b>{/if}
              </li>
            {/each}
          </ul>
        {/if}
      </div>
    {/if}
    <div class="actions">
      {#each prompt.actions ?? [] as action, index (index)}
        <button
          class="button"
          class:quiet={index > 0}
          disabled={action.isDisabled}
          onclick={() => action.run()}
        >
          {action.label}
        </button>
      {/each}
    </div>
  </div>
</div>

<style>
  .prompt {
    position: absolute;
    inset: 0;
    display: flex;
    padding: 8px 16px;
    overflow: auto;
    background: #0f0b2480;
  }
  .card {
    display: grid;
    gap: 16px;
    width: min(100%, 380px);
    margin: auto;
    padding: 22px;
    border: 1px solid var(--line);
    border-radius: 24px;
    outline: none;
    background: #1c1738f8;
    box-shadow: 0 20px 60px #0008;
    animation: rise 0.25s ease-out;
  }
  .card > * {
    min-width: 0;
  }
  .words {
    text-align: center;
  }
  h2 {
    font-size: 1.625rem;
  }
  p {
    margin-top: 6px;
    color: var(--muted);
  }
  .actions {
    display: grid;
    gap: 8px;
  }
  .actions:empty {
    display: none;
  }
  li {
    display: flex;
    align-items: center;
    gap: 10px;
    height: 40px;
    padding: 0 12px;
    border-radius: 12px;
  }
  li::before {
    content: '';
    flex: none;
    width: 12px;
    height: 12px;
    border-radius: 50%;
    background: var(--color, var(--muted));
  }
  .me {
    background: #ffffff12;
    font-weight: 600;
  }
  span {
    flex: 1;
  }
  small {
    color: var(--muted);
    white-space: nowrap;
  }
  @keyframes rise {
    from {
      opacity: 0;
      translate: 0 16px;
    }
  }
  @media (orientation: landscape) and (max-height: 520px) {
    .card {
      gap: 12px 24px;
      padding: 16px 20px;
    }
    .card:has(.body) {
      grid-template-columns: 2fr 3fr;
      align-items: center;
      width: min(100%, 680px);
    }
    .body {
      grid-area: 1 / 2 / 3;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .card {
      animation: none;
    }
  }
</style>
