/** Watches signals for waiting items, with one listener on a signal however many share it and none once they leave. */
export class AbortWatch<T> {
  private readonly watched = new Map<AbortSignal, Set<T>>();

  constructor(private readonly onAbort: (item: T) => void) {}

  add(signal: AbortSignal, item: T): void {
    const items = this.watched.get(signal);
    if (items !== undefined) return void items.add(item);
    this.watched.set(signal, new Set<T>().add(item));
    signal.addEventListener('abort', this.listener);
  }

  delete(signal: AbortSignal, item: T): void {
    const items = this.watched.get(signal);
    if (!items?.delete(item) || items.size > 0) return;
    this.watched.delete(signal);
    signal.removeEventListener('abort', this.listener);
  }

  private readonly listener = (event: Event): void => {
    for (const item of this.watched.get(event.target as AbortSignal) ?? []) this.onAbort(item);
  };
}
