export function print(): void {
  throw new Error('The printer is out of paper');
}

export async function upload(): Promise<void> {
  throw new Error('The upload was refused');
}
