<script lang="ts">
  import type { AriaAttributes } from 'svelte/elements';

  interface Props extends AriaAttributes {
    id: string;
    action: string;
    /** The button's name, where `action` alone would not tell it from others. */
    actionLabel?: string;
    placeholder?: string;
    /** If the entry is refused, returns why. */
    onadd: (entry: string) => Promise<string | undefined>;
  }

  const { action, actionLabel, onadd, ...attributes }: Props = $props();
  let entry = $state('');

  async function add(): Promise<void> {
    if (entry.trim() !== '' && !(await onadd(entry.trim()))) entry = '';
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    void add();
  }
</script>

<div>
  <input class="input" autocomplete="off" spellcheck="false" bind:value={entry} {onkeydown} {...attributes} />
  <button class="button" type="button" aria-label={actionLabel} onclick={add}>{action}</button>
</div>

<style>
  div {
    display: flex;
    gap: 8px;
    width: var(--control-width);
  }
</style>
