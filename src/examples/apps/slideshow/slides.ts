/** Outlines on a 160 by 90 canvas, from far to near. */
const LANDS = {
  peaks: [
    'M0 56 18 40 30 48 56 20 72 40 82 33 106 55 132 34 160 54V90H0Z',
    'M0 64 24 52 48 66 78 49 104 67 128 56 160 70V90H0Z',
    'M0 74 30 80 62 72 100 83 136 73 160 78V90H0Z',
  ],
  dunes: [
    'M0 56Q30 40 66 54T160 48V90H0Z',
    'M0 72Q50 70 88 58T160 66V90H0Z',
    'M0 68Q36 64 76 77T160 76V90H0Z',
  ],
  sea: [
    'M0 54H160V90H0Z',
    'M0 68q10-4 20 0t20 0 20 0 20 0 20 0 20 0 20 0 20 0V90H0ZM48 60h20l-4 4H52ZM57 59V39L47 59ZM58 59V43l9 16Z',
    'M0 80q16-6 32 0t32 0 32 0 32 0 32 0V90H0Z',
  ],
  pines: [
    'M0 52Q40 34 84 52T160 50V90H0Z',
    'M0 68Q60 54 104 62l5-16 5 18 6-22 6 23 4-12 4 13 26 2V90H0Z',
    'M0 78h10l7-18h-4l9-24 9 24h-4l7 18 7-26 8 27Q100 86 160 76V90H0Z',
  ],
  city: [
    'M0 58h12V44h14v10h16V34h6V24h2v10h6v22h18V42h14v16h30V40h14v12h14V46h14V90H0Z',
    'M0 66h20V54h16v12h22V50h14v18h20V56h18v10h24V54h16v12h10V90H0Z',
    'M0 78h14v-6h22v8h30V70h18v9h34v-6h24v7h18V90H0Z',
  ],
};

export interface Slide {
  title: string;
  land: string[];
  /** From the top of the sky to the horizon. */
  sky: [string, string];
  /** The nearest layer. Farther ones fade into the sky. */
  ground: string;
  sun: { x: number; y: number };
}

export const slides: Slide[] = [
  {
    title: 'Alpine dawn',
    land: LANDS.peaks,
    sky: ['#6f6bd0', '#ffb59a'],
    ground: '#271f5c',
    sun: { x: 106, y: 36 },
  },
  {
    title: 'Desert noon',
    land: LANDS.dunes,
    sky: ['#3fa9dc', '#ffe2a0'],
    ground: '#b4470f',
    sun: { x: 120, y: 22 },
  },
  {
    title: 'Open water',
    land: LANDS.sea,
    sky: ['#4b9fe6', '#c9f4f0'],
    ground: '#06507f',
    sun: { x: 112, y: 30 },
  },
  {
    title: 'Pine ridge',
    land: LANDS.pines,
    sky: ['#62b8b0', '#eef2bd'],
    ground: '#0d4338',
    sun: { x: 88, y: 34 },
  },
  {
    title: 'City dusk',
    land: LANDS.city,
    sky: ['#45308c', '#ff8f8f'],
    ground: '#1d1240',
    sun: { x: 103, y: 42 },
  },
  {
    title: 'Polar night',
    land: LANDS.peaks,
    sky: ['#0b1740', '#4fd0b8'],
    ground: '#071630',
    sun: { x: 118, y: 18 },
  },
  {
    title: 'Last sail',
    land: LANDS.sea,
    sky: ['#d9506f', '#ffc670'],
    ground: '#4d1a52',
    sun: { x: 100, y: 43 },
  },
  {
    title: 'Moonlit sand',
    land: LANDS.dunes,
    sky: ['#141a4d', '#9482dc'],
    ground: '#1c1747',
    sun: { x: 44, y: 24 },
  },
];
