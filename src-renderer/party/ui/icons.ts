/** Stroked paths in a box of 24. */
export const ICONS = {
  left: 'm15 5-7 7 7 7',
  right: 'm9 5 7 7-7 7',
  close: 'M6 6l12 12M18 6 6 18',
  lock: 'M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 0 1 7 0v3',
  invite: 'M10 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM3 20c1-3.5 3.5-5 7-5s6 1.5 7 5M19 7v6M16 10h6',
  games: 'M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h6v6h-6z',
  plus: 'M12 5v14M5 12h14',
  send: 'M12 19V5M6 11l6-6 6 6',
  file: 'M6 3h8l4 4v14H6zM13 3v5h5',
  save: 'M12 4v11M7 10l5 5 5-5M5 20h14',
  sound: 'M4 9v6h4l5 4V5L8 9zM17 9a4 4 0 0 1 0 6',
  muted: 'M4 9v6h4l5 4V5L8 9zM17 10l4 4M21 10l-4 4',
  turnLeft: 'M18 20v-5a6 6 0 0 0-6-6H5M9 5 5 9l4 4',
  turnRight: 'M6 20v-5a6 6 0 0 1 6-6h7M15 5l4 4-4 4',
  trophy: 'M7 4h10v5a5 5 0 0 1-10 0zM7 6H4c0 3 1 4.5 3.5 5M17 6h3c0 3-1 4.5-3.5 5M12 14v6M8 20h8',
};
