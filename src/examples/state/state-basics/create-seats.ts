export function createSeats(): string[] {
  console.log('Building the seat plan');
  return ['A', 'B', 'C'].flatMap((row) =>
    [1, 2, 3, 4].map((number) => `${row}${number}`),
  );
}
