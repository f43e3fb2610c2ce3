/** Takes an item out of a list, keeping the order of the rest. Returns whether it was there. */
export function removeFrom<Item>(list: Item[], item: Item): boolean {
  const index = list.indexOf(item);
  if (index >= 0) list.splice(index, 1);
  return index >= 0;
}
