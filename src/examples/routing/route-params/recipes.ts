export const RECIPES = [
  { slug: 'dal', name: 'Red lentil dal', minutes: 30 },
  { slug: 'focaccia', name: 'Focaccia', minutes: 180 },
  { slug: 'salad', name: 'Fennel salad', minutes: 10 },
];
