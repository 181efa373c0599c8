/** CPython's hash table for a set, as far as it decides the order of integers. */

const LINEAR_PROBES = 9;

function place(table: (number | undefined)[], value: number): void {
  const mask = BigInt(table.length - 1);
  let perturb = BigInt.asUintN(64, BigInt(value === -1 ? -2 : value));
  for (let slot = perturb & mask; ; slot = (slot * 5n + 1n + (perturb >>= 5n)) & mask) {
    const start = Number(slot);
    const last = start + LINEAR_PROBES < table.length ? start + LINEAR_PROBES : start;
    for (let at = start; at <= last; at++) {
      if (table[at] === undefined) return void (table[at] = value);
    }
  }
}

/** The order in which CPython's hash table yields integers that were added in this order. */
export function hashOrder(values: readonly number[]): number[] {
  let table = new Array<number | undefined>(8);
  const present = (): number[] => table.filter((value) => value !== undefined);
  values.forEach((value, position) => {
    place(table, value);
    const count = position + 1;
    if (count * 5 < (table.length - 1) * 3) return;
    const held = present();
    table = new Array<number | undefined>(2 ** Math.ceil(Math.log2(count * (count > 50_000 ? 2 : 4) + 1)));
    for (const item of held) place(table, item);
  });
  return present();
}
