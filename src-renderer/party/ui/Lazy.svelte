<script lang="ts" generics="Props extends Record<string, unknown>">
  import type { Component, Snippet } from 'svelte';
  import Farewell from './Farewell.svelte';

  interface Parts {
    /** An entry of `import.meta.glob`. */
    load: (() => Promise<Component<Props>>) | undefined;
    props: Props;
    /** Is there just as long as the component is. */
    children?: Snippet;
  }
  let { load, props, children }: Parts = $props();

  // Derived apart, so that nothing is loaded or mounted again unless it is another component.
  const loader = $derived(load);
  const loading = $derived(loader?.() ?? Promise.reject(new Error('There is no such part of the page.')));
</script>

{#await loading then Loaded}
  <Loaded {...props} />
  {@render children?.()}
{:catch}
  <Farewell title="That did not load">
    <p>Check that you are on the party’s Wi-Fi.</p>
    <button class="button" onclick={() => location.reload()}>Try again</button>
  </Farewell>
{/await}
