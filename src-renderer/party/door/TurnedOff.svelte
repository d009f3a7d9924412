<script lang="ts">
  import Farewell from '../ui/Farewell.svelte';
</script>

<Farewell title="The party page is turned off">
  <p>It will be back here if it is turned on again.</p>
</Farewell>
