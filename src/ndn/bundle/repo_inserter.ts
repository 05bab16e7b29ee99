import { Consumer, type Express } from "../face/mod.ts";
import { Name, type NameLike, type Signer } from "../packet/mod.ts";
import { whilePublished } from "./handle.ts";
import type { CertBundleProducer } from "./producer.ts";
import { bulkInserter } from "./repo_bulk.ts";
import { RepoClient } from "./repo_client.ts";
import { TaskQueue } from "./task_queue.ts";

/** How to reach repo-ng: by commands, by its bulk insertion port, or both. */
export interface RepoInserterOptions {
  /** A prefix in the `command` section of the repository's configuration. */
  readonly commandPrefix?: NameLike;
  /** The `tcp_bulk_insert` port, as `tcp://HOST:PORT`. It then replaces the `insert` command. */
  readonly bulkUri?: string;
  /** Whether a cancelled bundle is deleted, which takes a `commandPrefix`. Off by default. */
  readonly deleteOnUnpublish?: boolean;
  /** Signs the commands; DigestSha256 by default. */
  readonly signer?: Signer;
  /** Milliseconds that the repository has to take in a bundle; 10,000 by default. */
  readonly timeout?: number;
  /** Hears of an insertion or deletion that failed. Without it, the next `flush` throws. */
  readonly onError?: (error: unknown) => void;
}

/**
 * Has repo-ng keep every bundle that a producer publishes. As of its commit e51144e, repo-ng
 * crashes on `insert` and exits after `delete`; only bulk insertion leaves it running.
 */
export class CertBundleRepoInserter implements Disposable {
  readonly #producer: CertBundleProducer;
  readonly #tasks: TaskQueue;
  readonly #detach: () => void;

  /** Follows the bundles that `producer` publishes from now on. */
  constructor(producer: CertBundleProducer, options: RepoInserterOptions) {
    const { commandPrefix, bulkUri, deleteOnUnpublish, signer, timeout = 10_000 } = options;
    if (commandPrefix === undefined && (bulkUri === undefined || deleteOnUnpublish)) {
      throw new RangeError("A commandPrefix is needed to delete, and to insert without a bulkUri");
    }
    const insertInBulk = bulkUri === undefined ? undefined : bulkInserter(bulkUri, timeout);
    // A consumer for each command, as a deletion may be asked for after disposal.
    const express: Express = async (interest, signal) => {
      using consumer = new Consumer(producer.face);
      return await consumer.tryFetch(interest, signal);
    };
    const client = commandPrefix === undefined
      ? undefined
      : new RepoClient(express, Name.from(commandPrefix), signer);
    this.#producer = producer;
    this.#tasks = new TaskQueue(options.onError);
    this.#detach = producer.onPublish((handle) =>
      whilePublished(handle, () => {
        const { bundleName, segments } = handle;
        const last = segments.length - 1;
        this.#tasks.add(async () => {
          if (handle.state !== "ready") return;
          await (insertInBulk ? insertInBulk(segments) : client!.insert(bundleName, last, timeout));
        });
        return () => {
          if (deleteOnUnpublish) this.#tasks.add(() => client!.delete(bundleName, last));
        };
      })
    );
  }

  /** Waits for the producer, and then until the repository has done all that it was asked to. */
  async flush(): Promise<void> {
    await this.#producer.flush();
    await this.#tasks.flush();
  }

  /** Ignores bundles that are published from now on. */
  [Symbol.dispose](): void {
    this.#detach();
  }
}
