<script lang="ts">
  import type { Field } from '#shared/contract/fields.ts';
  import AdapterChoices from './AdapterChoices.svelte';
  import AddBox from './AddBox.svelte';
  import Chips from './Chips.svelte';
  import Labelled from './Labelled.svelte';
  import type { Commit } from './typed.ts';

  interface Props {
    field: Field;
    value: unknown;
    fault: string | undefined;
    oncommit: Commit;
  }

  const { field, value, fault, oncommit }: Props = $props();
  const { label, help } = $derived(field);
  const entries = $derived(Array.isArray(value) ? value.map(String) : []);
  const without = (entry: string): string[] => entries.filter((other) => other !== entry);
  const chips = $derived(
    entries.map((text) => ({ text, removal: `Remove ${text}`, remove: () => oncommit(without(text)) })),
  );
</script>

{#if /adapters$/i.test(field.key)}
  <Labelled {label} {help} {fault}><AdapterChoices {label} chosen={entries} onchange={oncommit} /></Labelled>
{:else}
  <Labelled {label} {help} {fault}>
    {#snippet control(attributes)}
      <AddBox
        {...attributes}
        action="Add"
        actionLabel="Add to {label}"
        onadd={(entry) => oncommit([...without(entry), entry])}
      />
    {/snippet}
    <Chips {chips} empty="Nothing is listed. What you add appears here." />
  </Labelled>
{/if}
