<script lang="ts">
  let { name, size = 32 }: { name: string; size?: number } = $props();

  const hue = $derived([...name].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0) * 47) % 360, 0));
</script>

<span aria-hidden="true" style:--hue={hue} style:--size="{size}px">{[...name][0]?.toUpperCase()}</span>

<style>
  span {
    display: grid;
    flex: none;
    place-items: center;
    width: var(--size);
    height: var(--size);
    border-radius: 50%;
    background: hsl(var(--hue) 85% 84%);
    color: hsl(var(--hue) 70% 17%);
    font-size: calc(var(--size) * 0.45);
    font-weight: 700;
  }
</style>
