<script lang="ts">
  import type { Field } from '#shared/contract/fields.ts';
  import { fieldsUnder } from '../fields/catalogue.ts';
  import SettingRows from '../fields/SettingRows.svelte';
  import { adaptersOf, describeAdapter } from '../network/adapters.ts';
  import ProblemNotice from '../network/ProblemNotice.svelte';
  import { useHost } from '../link/host-view.svelte.ts';
  import Page from '../ui/Page.svelte';
  import Bans from './Bans.svelte';
  import Certificate from './Certificate.svelte';
  import ImportConfig from './ImportConfig.svelte';
  import Nicknames from './Nicknames.svelte';
  import Presets from './Presets.svelte';
  import RestartNotice from '../network/RestartNotice.svelte';
  import Section from './Section.svelte';

  const host = useHost();
  const { about } = host;
  const under = (...keys: string[]): Field[] => fieldsUnder(about, ...keys);
  const relayPorts = $derived(host.overview.services.find(({ id }) => id === 'urp')?.ports ?? []);
  const outdated = $derived(host.overview.services.filter(({ needsRestart }) => needsRestart));

  const dashboardFields = under('dashboard').map((field) => ({
    ...field,
    help: `${field.help.replaceAll('`', '')} A change applies when it is next started.`,
  }));

  /** The adapter is stored as text, but chosen among those that there are. */
  const adapterFields = $derived(
    under('network.adapter').map((field): Field => {
      const { adapter: chosen } = host.settings.network;
      const present = adaptersOf(host.overview.addresses).map((entry) => [
        entry.adapter,
        `${describeAdapter(entry)}, ${entry.address}`,
      ]);
      const options = {
        [chosen]: `${chosen}, not available now`,
        '': 'Automatic',
        ...Object.fromEntries(present),
      };
      return { ...field, kind: 'choice', options, help: 'Its address is the one shown for sharing.' };
    }),
  );
</script>

<Page
  title="Settings"
  summary="Changes are saved as you make them, and apply at once unless they say otherwise"
>
  <Section title="Your party"><SettingRows fields={under('brand', 'party')} /></Section>
  <Section title="Limits">
    <Presets />
    <SettingRows fields={under('limits')} />
  </Section>
  <Section title="Who can join">
    <SettingRows fields={under('access.closed')} />
    <Bans />
    <SettingRows fields={under('access.allowList')} />
    <Nicknames />
  </Section>
  <Section title="This computer">
    <SettingRows fields={adapterFields} />
    {#if about.front === 'desktop'}<SettingRows fields={under('app')} />{/if}
    <ImportConfig />
  </Section>
  <details>
    <summary>Details: ports, address, certificate and numbering</summary>
    <div class="stack">
      <Section title="Ports" note="Each game’s own ports are on the Games page. 0 turns a port off.">
        <SettingRows fields={under('services.urp.ports', 'network.bind')} />
        {#if about.front === 'headless'}<SettingRows fields={dashboardFields} />{/if}
      </Section>
      {#each relayPorts as { key, problem } (key)}
        {#if problem}<ProblemNotice {problem} />{/if}
      {/each}
      <Section title="Behind a container or proxy">
        <SettingRows fields={under('network.shareAddress', 'network.trustedProxies')} />
      </Section>
      <Section title="TLS certificate">
        <Certificate />
        <SettingRows fields={under('tls')} />
      </Section>
      <Section title="Numbering"><SettingRows fields={under('ids')} /></Section>
    </div>
  </details>
  <p class="muted small">Partyline {about.version} keeps its settings in <code>{about.dataFolder}</code></p>
  {#if outdated.length > 0}
    <div class="pinned"><RestartNotice services={outdated} /></div>
  {/if}
</Page>

<style>
  summary {
    margin-bottom: 16px;
  }

  .pinned {
    position: sticky;
    bottom: 20px;
    border-radius: 12px;
    box-shadow: var(--shadow-high);
  }
</style>
