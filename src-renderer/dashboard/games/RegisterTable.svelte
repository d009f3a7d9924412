<script lang="ts">
  import type { Register, RegisterAction } from '#shared/contract/rooms.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Icon from '../ui/Icon.svelte';
  import { search } from '../ui/search.ts';
  import SearchBox from '../ui/SearchBox.svelte';
  import WindowedTable from '../ui/WindowedTable.svelte';
  import ActionDialog from './ActionDialog.svelte';

  type Entry = Register['rows'][number];

  const MOST_WITHOUT_SEARCH = 8;

  const { service, register }: { service: string; register: Register } = $props();
  const { title, columns, rows, actions, rowActions } = $derived(register);
  let query = $state('');
  let chosen: { entry?: Entry; action?: RegisterAction } | undefined = $state.raw();

  const nameOf = ({ id, cells }: Entry): string => cells[0] ?? id;
  const close = (): undefined => (chosen = undefined);
</script>

<div class="register stack">
  <div class="row">
    <h3 class="grow">{title}</h3>
    {#if query || rows.length > MOST_WITHOUT_SEARCH}
      <SearchBox label="Search {title.toLowerCase()}" bind:value={query} />
    {/if}
    {#each actions as action (action.id)}
      <button class="button" onclick={() => (chosen = { action })}>{action.label}</button>
    {/each}
  </div>
  <WindowedTable
    label={title}
    items={search(rows, query, ({ cells }) => [...cells])}
    view={query}
    widths={[...columns.map(() => 'auto'), ...(rowActions.length > 0 ? ['56px'] : [])]}
  >
    {#snippet head()}
      {#each columns as column, index (index)}<th><span class="one-line">{column}</span></th>{/each}
      {#if rowActions.length > 0}<th><span class="unseen">Actions</span></th>{/if}
    {/snippet}
    {#snippet cells(entry, isGone)}
      {#each entry.cells as cell, index (index)}<td>
          <span class="two-lines" title={cell}>{cell}</span>
        </td>{/each}
      {#if rowActions.length > 0}
        <td>
          {#if !isGone}
            <button
              class="button quiet"
              aria-label="Change {nameOf(entry)}"
              onclick={() => (chosen = { entry })}
            >
              <Icon name="more" />
            </button>
          {/if}
        </td>
      {/if}
    {/snippet}
    {#snippet empty()}<p class="muted small">
        {rows.length > 0 ? 'Nothing matches.' : register.empty}
      </p>{/snippet}
  </WindowedTable>
</div>

{#if chosen?.action}
  {@const { entry, action } = chosen}
  <ActionDialog {service} {action} row={entry?.id} subject={entry && nameOf(entry)} onclose={close} />
{:else if chosen?.entry}
  {@const { entry } = chosen}
  <Dialog title={nameOf(entry)} onclose={close}>
    <div class="stack choices">
      {#each rowActions as action (action.id)}
        <button class="button" onclick={() => (chosen = { entry, action })}>{action.label}</button>
      {/each}
    </div>
  </Dialog>
{/if}

<style>
  .register {
    --table-height: 324px;
    --table-width: 0;
    --radius: 12px;
    --shadow: none;
    gap: 8px;
    margin-top: 4px;
  }

  .choices {
    gap: 8px;
  }
</style>
