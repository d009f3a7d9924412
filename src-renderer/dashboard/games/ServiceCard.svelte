<script lang="ts">
  import { PLAY_PATH } from '#shared/contract/gateway.ts';
  import { invitationOf } from '#shared/contract/invitation.ts';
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
  import SettingSwitch from './SettingSwitch.svelte';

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
  const browserKey = $derived(`services.${id}.inBrowser`);
  /** Undefined for the relay, which carries the others to the browser. */
  const inBrowser = $derived(host.settings.services[id]?.inBrowser);
  const { page } = $derived(invitationOf(host.overview, host.settings));
  const link = $derived(inBrowser && page && new URL(`${PLAY_PATH}${id}/`, page).href);
  const status = $derived(host.overview.services.find((entry) => entry.id === id));
  const isOn = $derived(host.settings.services[id]?.enabled);
  const isOpen = $derived(status?.ports.some(({ state }) => state === 'open'));
  const list = $derived(status?.running ? host.roomListOf(id) : undefined);
  const fields = $derived(
    fieldsUnder(host.about, `services.${id}`)
      .filter(({ key }) => key !== switchKey && key !== browserKey)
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

  async function mayTurnInBrowser(on: boolean): Promise<boolean> {
    if (on || !status?.users) return true;
    const text = 'Guests who are playing it in a browser will be disconnected.';
    return questions.confirm({ title: `Take ${title} off the party page?`, text, action: 'Take it off' });
  }
</script>

{#snippet ownSwitch()}<SettingSwitch label={title} key={switchKey} {mayTurn} />{/snippet}

<GameCard
  {title}
  {summary}
  icon={PICTURES[id] ?? 'game'}
  tone={playerTone(index)}
  status={status && (isOpen || status.users > 0) ? `On · ${plural(status.users, 'player')}` : undefined}
  control={inBrowser === undefined ? ownSwitch : undefined}
>
  {#if inBrowser !== undefined}
    <div class="way">
      <div>
        <h3>Play in the browser</h3>
        <p class="muted small">
          {#if link}
            Guests tap it on the party page, or open <a href={link} target="_blank" rel="noreferrer">
              {link}
            </a>
          {:else if inBrowser}
            Guests will find it on the party page, once that is open.
          {:else}
            It is left off the party page.
          {/if}
        </p>
      </div>
      <SettingSwitch label="{title} in the browser" key={browserKey} mayTurn={mayTurnInBrowser} />
    </div>
    <div class="way">
      <div>
        <h3>Play with its own program</h3>
        <p class="muted small">Opens the game’s own ports, for friends who brought a computer.</p>
      </div>
      {@render ownSwitch()}
    </div>
  {/if}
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

<style>
  .way {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: 16px;
    padding-top: 12px;
    border-top: 1px solid var(--line);
    overflow-wrap: anywhere;
  }
</style>
