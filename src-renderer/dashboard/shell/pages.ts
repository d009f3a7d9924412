import type { Component } from 'svelte';
import Activity from '../activity/Activity.svelte';
import Games from '../games/Games.svelte';
import Groups from '../groups/Groups.svelte';
import Home from '../home/Home.svelte';
import Players from '../players/Players.svelte';
import Settings from '../settings/Settings.svelte';
import type { IconName } from '../ui/icons.ts';

export interface PageEntry {
  readonly hash: string;
  readonly title: string;
  readonly icon: IconName;
  readonly View: Component;
}

const HOME: PageEntry = { hash: '#/', title: 'Home', icon: 'home', View: Home };

export const PAGES: readonly PageEntry[] = [
  HOME,
  { hash: '#/players', title: 'Players', icon: 'player', View: Players },
  { hash: '#/groups', title: 'Groups', icon: 'group', View: Groups },
  { hash: '#/games', title: 'Games', icon: 'game', View: Games },
  { hash: '#/activity', title: 'Activity', icon: 'pulse', View: Activity },
  { hash: '#/settings', title: 'Settings', icon: 'sliders', View: Settings },
];

export function pageAt(hash: string): PageEntry {
  return PAGES.find((page) => page.hash === hash) ?? HOME;
}
