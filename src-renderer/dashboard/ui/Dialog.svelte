<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';

  interface Props {
    title: string;
    wide?: boolean;
    onclose: () => void;
    children: Snippet;
  }

  const { title, wide = false, onclose, children }: Props = $props();
  const id = $props.id();

  function showModally(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    // A browser gives the focus back when a dialog closes, but not when it is taken off the page.
    return () => queueMicrotask(() => opener instanceof HTMLElement && opener.focus({ preventScroll: true }));
  }
</script>

<dialog class:wide aria-labelledby={id} {onclose} {@attach showModally}>
  <h2 {id}>{title}</h2>
  <div class="stack">{@render children()}</div>
  <button class="button quiet" aria-label="Close" onclick={onclose}><Icon name="cross" /></button>
</dialog>

<style>
  dialog {
    width: 460px;
    margin: auto;
    padding: 24px 28px;
    border: 1px solid var(--line);
    border-radius: 20px;
    outline: none;
    background: var(--surface);
    color: var(--text);
    box-shadow: var(--shadow-high);
  }

  .wide {
    width: 640px;
  }

  dialog::backdrop {
    background: #12101980;
  }

  h2 {
    margin: 0 36px 12px 0;
    font-size: 19px;
  }

  .button.quiet {
    position: absolute;
    top: 22px;
    right: 18px;
    color: var(--muted);
  }
</style>
