<!-- A box that is saved on Enter or on leaving it. What is typed stays until it is taken, or Escape is pressed. -->
<script lang="ts">
  import type { AriaAttributes } from 'svelte/elements';
  import type { Field } from '#shared/contract/fields.ts';
  import { gaugeOf, textOf, valueOf, type Commit } from './typed.ts';

  interface Props extends AriaAttributes {
    id: string;
    field: Field;
    value: unknown;
    oncommit: Commit;
    onrevert: () => void;
  }

  const { field, value, oncommit, onrevert, ...attributes }: Props = $props();

  let draft: string | undefined = $state();
  let inFlight: string | undefined;
  const text = $derived(draft ?? textOf(field, value));
  const gauge = $derived(gaugeOf(field, text));
  const isProse = $derived(field.kind === 'text' && /(welcome|motd)$/i.test(field.key));

  async function commit(): Promise<void> {
    const sent = draft;
    if (sent === undefined || sent === inFlight) return;
    inFlight = sent;
    const fault = await oncommit(valueOf(field, sent));
    inFlight = undefined;
    if (!fault && draft === sent) draft = undefined;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'Enter' && !isProse) void commit();
    if (event.key === 'Escape') {
      draft = undefined;
      onrevert();
    }
  }

  const box = $derived({ ...attributes, class: 'input', onblur: commit, onkeydown });
</script>

<div class:figure={field.kind !== 'text'}>
  {#if isProse}
    <textarea {...box} rows="2" bind:value={() => text, (typed) => (draft = typed)}></textarea>
  {:else}
    <input
      {...box}
      inputmode={field.kind === 'text' ? 'text' : 'numeric'}
      autocomplete="off"
      spellcheck="false"
      bind:value={() => text, (typed) => (draft = typed)}
    />
  {/if}
  {#if gauge}<p class={gauge.isOver ? 'fault' : 'muted'}>{gauge.words}</p>{/if}
</div>

<style>
  div {
    width: var(--control-width);
  }

  .figure {
    width: 132px;
  }

  .figure input {
    text-align: right;
  }

  p {
    margin: 3px 2px -4px;
    font-size: 12px;
    text-align: right;
  }
</style>
