/** Something that changes, in the shape that `useSyncExternalStore` takes. */
export class Store {
  private readonly subscribers = new Set<() => void>();
  private version = 0;

  readonly subscribe = (subscriber: () => void): (() => void) => {
    this.subscribers.add(subscriber);
    return () => this.subscribers.delete(subscriber);
  };

  readonly getVersion = (): number => this.version;

  protected changed(): void {
    this.version += 1;
    this.subscribers.forEach((subscriber) => subscriber());
  }
}
