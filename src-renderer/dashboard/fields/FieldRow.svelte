<!-- Draws any field from its description. -->
<script lang="ts">
  import type { Field } from '#shared/contract/fields.ts';
  import Switch from '../ui/Switch.svelte';
  import Labelled from './Labelled.svelte';
  import ListField from './ListField.svelte';
  import type { Commit } from './typed.ts';
  import TypedInput from './TypedInput.svelte';

  interface Props {
    field: Field;
    value: unknown;
    /** In a form nothing is saved until it is sent. */
    inForm?: boolean;
    oncommit: Commit;
  }

  const SAVED_SHOWN_MS = 2500;

  const { field, value, inForm = false, oncommit }: Props = $props();
  let fault: string | undefined = $state();
  let isSaved = $state(false);

  async function commit(wanted: unknown): Promise<string | undefined> {
    isSaved = false;
    fault = await oncommit(wanted);
    isSaved = !fault && !inForm;
    return fault;
  }

  $effect(() => {
    if (!isSaved) return;
    const timer = setTimeout(() => (isSaved = false), SAVED_SHOWN_MS);
    return () => clearTimeout(timer);
  });
</script>

{#if field.kind === 'list'}
  <ListField {field} {value} {fault} oncommit={commit} />
{:else}
  <Labelled label={field.label} help={field.help} {fault} {isSaved}>
    {#snippet control(attributes)}
      {#if field.kind === 'toggle'}
        <Switch {...attributes} isOn={value === true} onflip={commit} />
      {:else if field.kind === 'choice'}
        <select {...attributes} class="input" {value} onchange={(event) => commit(event.currentTarget.value)}>
          {#each Object.entries(field.options) as [option, words] (option)}
            <option value={option}>{words}</option>
          {/each}
        </select>
      {:else}
        <TypedInput {...attributes} {field} {value} oncommit={commit} onrevert={() => (fault = undefined)} />
      {/if}
    {/snippet}
  </Labelled>
{/if}

<style>
  select {
    width: var(--control-width);
  }
</style>
