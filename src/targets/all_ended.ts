/** As `Promise.all`, but fails only once all have ended, so that no tear-down overtakes one. */
export async function allEnded<Value>(tasks: readonly Promise<Value>[]): Promise<Value[]> {
  await Promise.allSettled(tasks);
  return await Promise.all(tasks);
}
