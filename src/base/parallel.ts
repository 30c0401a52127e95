/** Works through `items` with at most `width` at once. */
export async function inParallel<Item>(
  items: IterableIterator<Item>,
  width: number,
  work: (item: Item) => Promise<void>,
): Promise<void> {
  const lane = async (): Promise<void> => {
    for (const item of items) await work(item);
  };
  await Promise.all(Array.from({ length: width }, lane));
}
