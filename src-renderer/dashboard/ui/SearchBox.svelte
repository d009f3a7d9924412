<script lang="ts">
  import Icon from './Icon.svelte';

  let { label, value = $bindable() }: { label: string; value: string } = $props();
</script>

<div>
  <span class="muted"><Icon name="search" size={16} /></span>
  <input class="input" type="search" aria-label={label} placeholder={label} bind:value />
</div>

<style>
  div {
    position: relative;
    width: 220px;
  }

  span {
    position: absolute;
    top: 10px;
    left: 11px;
    display: flex;
  }

  input {
    padding-left: 34px;
  }
</style>
