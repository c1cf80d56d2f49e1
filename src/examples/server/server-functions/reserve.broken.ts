'use server';

let seatsLeft = 10;

export async function reserve(
  _previous: string,
  formData: FormData,
): Promise<string> {
  const seats = Number(formData.get('seats'));
  if (seats > seatsLeft) return `Only ${seatsLeft} left.`;
  seatsLeft -= seats;
  return `Reserved ${seats}. Seats left: ${seatsLeft}.`;
}
