<script lang="ts">
  import { playerTone } from '#shared/contract/rooms.ts';
  import type { ServiceDescription } from '#shared/contract/snapshot.ts';
  import { plural } from '#shared/text.ts';
  import { fieldsUnder } from '../fields/catalogue.ts';
  import SettingRows from '../fields/SettingRows.svelte';
  import ProblemNotice from '../network/ProblemNotice.svelte';
  import { useHost } from '../link/host-view.svelte.ts';
  import RestartNotice from '../network/RestartNotice.svelte';
  import type { IconName } from '../ui/icons.ts';
  import Notice from '../ui/Notice.svelte';
  import { questions } from '../ui/questions.svelte.ts';
  import ClientList from './ClientList.svelte';
  import GameCard from './GameCard.svelte';
  import RegisterTable from './RegisterTable.svelte';
  import Rooms from './Rooms.svelte';

  /** A service that is not named here gets a game controller. */
  const PICTURES: Partial<Record<string, IconName>> = {
    urp: 'relay',
    graveyard: 'tombstone',
    'maze-racer': 'maze',
    bomberman: 'bomb',
    pacman: 'mouth',
    zappy: 'gem',
    vilundo: 'chat',
    rtype: 'ship',
    snowfight: 'snowflake',
    mazewar: 'eye',
  };

  const { service, index }: { service: ServiceDescription; index: number } = $props();
  const host = useHost();
  const { id, title, summary, caution } = $derived(service);
  const switchKey = $derived(`services.${id}.enabled`);
  const status = $derived(host.overview.services.find((entry) => entry.id === id));
  const isOn = $derived(host.settings.services[id]?.enabled);
  const isOpen = $derived(status?.ports.some(({ state }) => state === 'open'));
  const list = $derived(status?.running ? host.roomListOf(id) : undefined);
  const fields = $derived(
    fieldsUnder(host.about, `services.${id}`)
      .filter(({ key }) => key !== switchKey)
      .sort((a, b) => Number(a.kind === 'port') - Number(b.kind === 'port')),
  );
  let areSettingsOpen = $state(false);

  async function mayTurn(on: boolean): Promise<boolean> {
    if (on && caution)
      return questions.confirm({ title: `Turn on ${title}?`, text: caution, action: 'Turn on anyway' });
    if (on || !status?.users) return true;
    const text = `${plural(status.users, 'player')} will be disconnected.`;
    return questions.confirm({ title: `Turn off ${title}?`, text, action: 'Turn off anyway' });
  }
</script>

<GameCard
  {title}
  {summary}
  icon={PICTURES[id] ?? 'game'}
  tone={playerTone(index)}
  status={status && isOpen ? `On · ${plural(status.users, 'player')}` : undefined}
  {switchKey}
  {mayTurn}
>
  <ClientList {service} />
  {#if caution && isOn}<Notice tone="warning" text={caution} />{/if}
  {#each status?.ports ?? [] as { key, problem } (key)}
    {#if problem}<ProblemNotice {problem} />{/if}
  {/each}
  {#if id === 'urp'}
    {#if status?.rooms}<p class="small"><a href="#/groups">See {plural(status.rooms, 'group')}</a></p>{/if}
  {:else if list}
    <Rooms service={id} rooms={list.rooms} />
    {#each list.registers as register (register.id)}<RegisterTable service={id} {register} />{/each}
  {/if}
  <details bind:open={areSettingsOpen}>
    <summary class="small"><span class="unseen">{title}</span> Settings</summary>
    {#if areSettingsOpen}<div class="divided"><SettingRows {fields} /></div>{/if}
  </details>
  {#if status?.needsRestart}<RestartNotice services={[status]} />{/if}
</GameCard>
