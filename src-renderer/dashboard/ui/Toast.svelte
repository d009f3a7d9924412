<script lang="ts">
  import Icon from './Icon.svelte';
  import { toasts } from './toasts.svelte.ts';
</script>

<div role="status">
  {#key toasts.current}
    {#if toasts.current}
      <!-- As a popover it shows above an open dialog. -->
      <div class="toast" popover="manual" {@attach (toast) => toast.showPopover()}>
        <Icon name={toasts.current.isWarning ? 'warning' : 'check'} />
        <p>{toasts.current.text}</p>
        {#if toasts.current.isWarning}
          <button onclick={() => toasts.dismiss()}>Dismiss</button>
        {/if}
      </div>
    {/if}
  {/key}
</div>

<style>
  .toast {
    inset: auto 0 24px;
    display: flex;
    align-items: center;
    gap: 10px;
    max-width: min(560px, 90vw);
    margin: 0 auto;
    padding: 11px 18px;
    border: 0;
    border-radius: 12px;
    background: var(--text);
    color: var(--page);
    box-shadow: var(--shadow-high);
    pointer-events: none;
  }

  button {
    flex: none;
    margin-left: 8px;
    outline-color: currentColor;
    font-weight: 600;
    text-decoration: underline;
    pointer-events: auto;
  }
</style>
