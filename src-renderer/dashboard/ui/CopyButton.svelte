<script lang="ts">
  import { copyText } from './clipboard.ts';
  import Dialog from './Dialog.svelte';
  import Icon from './Icon.svelte';
  import type { IconName } from './icons.ts';
  import { toasts } from './toasts.svelte.ts';

  interface Props {
    text: string;
    label?: string;
    icon?: IconName;
    /** A `bare` button shows its icon alone. */
    look?: 'plain' | 'primary' | 'bare';
  }

  const { text, label = 'Copy', icon = 'copy', look = 'plain' }: Props = $props();
  let isRefused = $state(false);

  async function copy(): Promise<void> {
    isRefused = !(await copyText(text));
    if (!isRefused) toasts.say('Copied.');
  }
</script>

{#if look === 'bare'}
  <button class="button quiet" aria-label={label} title={label} onclick={copy}>
    <Icon name={icon} size={16} />
  </button>
{:else}
  <button class={['button', look]} onclick={copy}><Icon name={icon} size={16} />{label}</button>
{/if}

{#if isRefused}
  <Dialog title="Copy it from here" onclose={() => (isRefused = false)}>
    <p class="muted">The clipboard is closed to this page. Press Ctrl+C, or ⌘C on a Mac.</p>
    <textarea
      class="input"
      aria-label="Text to copy"
      rows="4"
      readonly
      value={text}
      onfocus={(event) => event.currentTarget.select()}></textarea>
  </Dialog>
{/if}
