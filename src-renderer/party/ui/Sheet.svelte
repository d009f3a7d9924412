<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';
  import { ICONS } from './icons.ts';

  let { title, onclose, children }: { title: string; onclose: () => void; children: Snippet } = $props();
</script>

<dialog
  aria-label={title}
  {onclose}
  onclick={({ target, currentTarget }) => target === currentTarget && onclose()}
  {@attach (dialog) => dialog.showModal()}
>
  <div class="stack">
    <div class="top">
      <h2>{title}</h2>
      <button class="round" aria-label="Close" onclick={onclose}><Icon path={ICONS.close} /></button>
    </div>
    {@render children()}
  </div>
</dialog>

<style>
  dialog {
    width: 100%;
    max-width: 440px;
    margin: auto auto 0;
    padding: 0;
    border: 0;
    border-radius: 24px 24px 0 0;
    background: var(--card);
    color: var(--text);
    animation: rise 0.2s ease-out;
  }
  dialog::backdrop {
    background: #0a0718a6;
  }
  .stack {
    padding: 14px 20px max(20px, env(safe-area-inset-bottom));
  }
  .top {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-right: -10px;
  }
  h2 {
    font-size: 1.3rem;
  }
  @keyframes rise {
    from {
      translate: 0 40px;
    }
  }
  @media (min-width: 600px) {
    dialog {
      margin: auto;
      border-radius: 24px;
    }
  }
</style>
