<script lang="ts">
  interface Props {
    name: string;
    /** A guest's own, which is always light. */
    color: string;
    isAway?: boolean;
    size?: number;
  }
  let { name, color, isAway = false, size = 32 }: Props = $props();
</script>

<span
  aria-hidden="true"
  class:away={isAway}
  data-initial={[...name][0]?.toUpperCase()}
  style:background={color}
  style:--size="{size}px"
></span>

<style>
  span {
    display: grid;
    flex: none;
    place-items: center;
    width: var(--size);
    height: var(--size);
    border-radius: 50%;
    box-shadow: inset 0 0 0 1px #1b18301a;
    color: var(--night);
    font-size: calc(var(--size) * 0.45);
    font-weight: 700;
  }
  span::before {
    content: attr(data-initial);
  }
  .away {
    opacity: 0.4;
  }
</style>
