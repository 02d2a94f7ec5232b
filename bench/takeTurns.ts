/** Each contender's samples. They take turns, in alternating order, after a round that is thrown away. */
export async function takeTurns<T>(
  rounds: number,
  ...contenders: (() => Promise<T> | T)[]
): Promise<T[][]> {
  const samples = contenders.map((): T[] => []);
  for (let round = -1; round < rounds; round++) {
    const order = [...contenders.keys()];
    for (const i of round % 2 ? order.reverse() : order) {
      const sample = await contenders[i]();
      if (round >= 0) samples[i].push(sample);
    }
  }
  return samples;
}
