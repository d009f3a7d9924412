<script lang="ts">
  import type { Field } from '#shared/contract/fields.ts';
  import { valueAt } from '#shared/contract/keys.ts';
  import { useHost } from '../link/host-view.svelte.ts';
  import FieldRow from './FieldRow.svelte';

  const { fields }: { fields: readonly Field[] } = $props();
  const host = useHost();
</script>

{#each fields as field (field.key)}
  <FieldRow
    {field}
    value={valueAt(host.settings, field.key)}
    oncommit={(value) => host.change(field.key, value)}
  />
{/each}
