<script lang="ts">
  import { fieldsUnder } from '../fields/catalogue.ts';
  import SettingRows from '../fields/SettingRows.svelte';
  import { useHost } from '../link/host-view.svelte.ts';
  import Page from '../ui/Page.svelte';

  const { about } = useHost();
</script>

<Page title="Games" summary="Turn on what your friends want to play">
  <div class="card divided">
    <SettingRows fields={fieldsUnder(about, ...about.services.map(({ id }) => `services.${id}.enabled`))} />
  </div>
</Page>
