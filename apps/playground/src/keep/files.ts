// Dropped files, in the browser's database.

const STORE: string = 'files';
/** For the files of one scenario together. */
export const MAX_KEPT_BYTES: number = 50_000_000;

/** The same for every copy of a file, so that it is stored once. */
export function keyOf({ name, size, lastModified }: File): string {
  return `${lastModified} ${size} ${name}`;
}

/** Smallest first, as many as the limit holds. */
export function withinLimit(files: readonly File[]): File[] {
  let bytes = 0;
  return files.toSorted((one, other) => one.size - other.size).filter(({ size }) => (bytes += size) <= MAX_KEPT_BYTES);
}

async function transact<T>(mode: IDBTransactionMode, action: (store: IDBObjectStore) => T): Promise<T> {
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    const request = indexedDB.open('aqm-playground');
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(new Error('The browser refused to open its database'));
  });
  return new Promise<T>((resolve, reject) => {
    const transaction = database.transaction(STORE, mode);
    const result = action(transaction.objectStore(STORE));
    transaction.oncomplete = () => resolve(result);
    transaction.onabort = () => reject(new Error('The browser refused to store the files'));
  }).finally(() => database.close());
}

/** Stores the files, and deletes all others whose keys are not `inUse`. */
export function storeFiles(files: readonly File[], inUse: () => readonly string[]): Promise<void> {
  return transact('readwrite', (store) => {
    const stored = store.getAllKeys();
    stored.onsuccess = () => {
      const wanted = new Set<IDBValidKey>([...inUse(), ...files.map(keyOf)]);
      for (const key of stored.result) if (!wanted.has(key)) store.delete(key);
      for (const file of files) if (!stored.result.includes(keyOf(file))) store.put(file, keyOf(file));
    };
  });
}

/** Those of the files that are stored. */
export async function storedFiles(keys: readonly string[]): Promise<File[]> {
  if (keys.length === 0) return [];
  const requests = await transact('readonly', (store) => keys.map((key) => store.get(key))).catch(() => []);
  return requests.flatMap(({ result }) => (result as File | undefined) ?? []);
}
