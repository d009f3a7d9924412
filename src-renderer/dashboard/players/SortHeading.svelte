<script lang="ts">
  import Icon from '../ui/Icon.svelte';
  import { orderAfter, type Column, type Order } from './order.ts';

  let { columns, order = $bindable() }: { columns: Column[]; order: Order } = $props();
</script>

<th aria-sort={columns.includes(order.column) ? order.direction : undefined}>
  {#each columns as column, index (column)}
    {#if index > 0}<span aria-hidden="true">·</span>{/if}
    <button
      class:chosen={column === order.column}
      aria-label="Sort by {column.toLowerCase()}"
      onclick={() => (order = orderAfter(order, column))}
    >
      {column}
      {#if column === order.column}<Icon
          name={order.direction === 'ascending' ? 'up' : 'down'}
          size={13}
        />{/if}
    </button>
  {/each}
</th>

<style>
  button {
    display: inline-flex;
    align-items: center;
    gap: 3px;
    min-height: 28px;
    border-radius: 4px;
  }

  button:hover,
  .chosen {
    color: var(--text);
  }

  span {
    margin-left: 4px;
  }
</style>
