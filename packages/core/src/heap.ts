/** A min-heap of the items 0 to capacity − 1 whose keys can fall. It allocates nothing after construction. */
export class IndexedHeap {
  size = 0;
  private readonly items: Int32Array;
  private readonly keys: Float64Array;
  /** Place in `items` plus one; 0 when absent. */
  private readonly places: Int32Array;

  constructor(readonly capacity: number) {
    this.items = new Int32Array(capacity);
    this.keys = new Float64Array(capacity);
    this.places = new Int32Array(capacity);
  }

  get least(): number {
    return this.items[0];
  }

  get leastKey(): number {
    return this.keys[0];
  }

  /** Inserts the item, or moves it to `key`, which must not exceed its present key. */
  push(item: number, key: number): void {
    const { items, keys, places } = this;
    let place = places[item] > 0 ? places[item] - 1 : this.size++;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (keys[parent] <= key) break;
      items[place] = items[parent];
      keys[place] = keys[parent];
      places[items[place]] = place + 1;
      place = parent;
    }
    items[place] = item;
    keys[place] = key;
    places[item] = place + 1;
  }

  pop(): number {
    const { items, keys, places } = this;
    const least = items[0];
    const size = --this.size;
    const item = items[size];
    const key = keys[size];
    let place = 0;
    for (let child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      items[place] = items[child];
      keys[place] = keys[child];
      places[items[place]] = place + 1;
      place = child;
    }
    items[place] = item;
    keys[place] = key;
    places[item] = place + 1;
    places[least] = 0;
    return least;
  }

  clear(): void {
    while (this.size > 0) this.places[this.items[--this.size]] = 0;
  }
}

/** The heap, emptied, if it can hold `count` items; otherwise a new one. */
export function fitHeap(heap: IndexedHeap, count: number): IndexedHeap {
  heap.clear();
  return heap.capacity >= count ? heap : new IndexedHeap(count);
}
