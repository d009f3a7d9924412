<script lang="ts">
  import type { Snippet } from 'svelte';
  import { messageOf } from '#shared/failure.ts';
  import { toasts } from './toasts.svelte.ts';

  interface Props {
    /** Asks for a folder, and gives every file within it. */
    folder?: boolean;
    /** The endings of the files that are offered. */
    accept?: string;
    onpick: (files: [File, ...File[]]) => Promise<void>;
    children: Snippet;
  }

  const { folder = false, accept, onpick, children }: Props = $props();
  let input: HTMLInputElement;

  async function pick(): Promise<void> {
    const [first, ...rest] = input.files ?? [];
    // Or picking the same file again, once it is mended, would do nothing.
    input.value = '';
    if (first) await onpick([first, ...rest]).catch((error) => toasts.warn(messageOf(error)));
  }
</script>

<button class="button" onclick={() => input.click()}>{@render children()}</button>
<input bind:this={input} type="file" webkitdirectory={folder} {accept} hidden onchange={pick} />
