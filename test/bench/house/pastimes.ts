import { drawing, lightTrails } from './table-games.ts';

export const FULL_HOUSE = [lightTrails, drawing];
export const WATCHED = 'snowfight';
