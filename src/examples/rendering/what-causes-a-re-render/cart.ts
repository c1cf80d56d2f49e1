const listeners = new Set<() => void>();
let count = 0;

export const cart = {
  getCount(): number {
    return count;
  },
  add(): void {
    count += 1;
    listeners.forEach((listener) => listener());
  },
  subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
};
