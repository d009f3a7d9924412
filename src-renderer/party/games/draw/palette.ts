// A stroke names its colour and width by their places here.
export const PAPER = '#fffdf7';

export const COLORS = Object.entries({
  Black: '#1b1830',
  Grey: '#9a98a8',
  Brown: '#8d5a34',
  Red: '#e8343c',
  Orange: '#ff8d24',
  Yellow: '#ffd426',
  Green: '#2fb455',
  'Light blue': '#58c8f7',
  Blue: '#2a62e8',
  Purple: '#9146e8',
  Pink: '#ff9dbb',
  Eraser: PAPER,
});

export const WIDTHS = Object.entries({ Thin: 11, Thick: 30, Broad: 96 });
