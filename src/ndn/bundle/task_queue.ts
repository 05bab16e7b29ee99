/** Runs tasks one after another, so that a withdrawal never overtakes its publication. */
export class TaskQueue {
  readonly #onError: ((error: unknown) => void) | undefined;
  #tail: Promise<void> = Promise.resolve();
  #failure: { error: unknown } | undefined;

  constructor(onError: ((error: unknown) => void) | undefined) {
    this.#onError = onError;
  }

  add(task: () => Promise<void>): void {
    this.#tail = this.#tail.then(task).catch((error) => {
      if (this.#onError) this.#onError(error);
      else this.#failure ??= { error };
    });
  }

  /** Waits for every task so far. Never rejects, unless `onError` throws. */
  settled(): Promise<void> {
    return this.#tail;
  }

  /** Waits for every task so far, and throws the first failure that nobody has heard of. */
  async flush(): Promise<void> {
    await this.#tail;
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure.error;
  }
}
