<script lang="ts">
  import type { News } from '../door/news.svelte.ts';
  import Cards from '../lobby/Cards.svelte';
  import { CHAT, shelfOf, TABLE_GAMES } from '../lobby/pastimes.ts';
  import Standings from '../lobby/Standings.svelte';
  import type { Seat } from './seat.svelte.ts';

  let { seat, news, onpick }: { seat: Seat; news: News; onpick: (game: string) => void } = $props();

  const pastimes = $derived([
    ...TABLE_GAMES,
    ...shelfOf(news.lobby),
    ...(seat.facts.game === CHAT.game ? [] : [CHAT]),
  ]);

  $effect(() => news.follow());
</script>

<p class="muted">Everyone at the table comes along.</p>
<Cards {pastimes} onpick={({ game }) => onpick(game)} />
<Standings standings={news.lobby?.standings ?? []} myId={seat.myId} />
