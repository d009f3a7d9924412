<script lang="ts">
  const { name, color }: { name: string; color: string } = $props();
</script>

<span aria-hidden="true" style:background={color}>{[...name][0]?.toUpperCase()}</span>

<style>
  span {
    display: grid;
    flex: none;
    place-items: center;
    width: 1.7em;
    height: 1.7em;
    border-radius: 50%;
    color: var(--page);
    font-size: 0.95em;
    font-weight: 800;
    line-height: 1;
  }
</style>
