import { Consumer, type Face, Producer } from "../face/mod.ts";
import { ManagementClient } from "../mgmt/mod.ts";
import type { Name } from "../packet/mod.ts";
import type { CertBundleBuilder } from "./builder.ts";
import { DataStore } from "./data_store.ts";
import { type CertBundleHandle, whilePublished } from "./handle.ts";
import { Listeners } from "./listeners.ts";
import { certBundlePrefixOf } from "./names.ts";
import { TaskQueue } from "./task_queue.ts";

/** Settings of a {@link CertBundleProducer}. */
export interface BundleProducerOptions {
  /** Whether to register a route for each bundle. On by default. */
  readonly registerPrefix?: boolean;
  /** Registers the routes. By default, a client on the producer's face. */
  readonly management?: ManagementClient;
  /** Hears of a route that cannot be changed. Without it, the next `flush` throws. */
  readonly onError?: (error: unknown) => void;
}

/** Serves every bundle of a builder on a face, for as long as the bundle is published. */
export class CertBundleProducer implements AsyncDisposable {
  /** The face that bundles are served on. */
  readonly face: Face;
  readonly #producer: Producer;
  /** Carries the commands, unless the caller gave a client. */
  readonly #consumer: Consumer | undefined;
  readonly #management: ManagementClient | undefined;
  readonly #store = new DataStore();
  /** The bundles of one key share a prefix, which a fetcher asks for. */
  readonly #routes = new Map<string, { users: number; stopServing: () => void }>();
  readonly #served = new Set<CertBundleHandle>();
  readonly #listeners = new Listeners<CertBundleHandle>();
  readonly #tasks: TaskQueue;
  readonly #detach: () => void;
  #closing: Promise<void> | undefined;

  /** Serves the bundles that are added to `builder` from now on. */
  constructor(builder: CertBundleBuilder, face: Face, options: BundleProducerOptions = {}) {
    const { registerPrefix = true, management, onError } = options;
    this.face = face;
    this.#producer = new Producer(face);
    if (registerPrefix) {
      if (!management) this.#consumer = new Consumer(face);
      this.#management = management ?? new ManagementClient(this.#consumer!.tryFetch);
    }
    this.#tasks = new TaskQueue(onError);
    this.#detach = builder.onAdd((handle) =>
      whilePublished(handle, () => {
        this.#tasks.add(() => this.#publish(handle));
        return () => this.#tasks.add(() => this.#withdraw(handle));
      })
    );
  }

  /** Calls a listener once a bundle can be fetched. Gives the function that removes it. */
  onPublish(listener: (handle: CertBundleHandle) => void): () => void {
    return this.#listeners.add(listener);
  }

  /** Waits until every bundle that is ready is served, and every cancelled one is withdrawn. */
  flush(): Promise<void> {
    return this.#tasks.flush();
  }

  /** Stops serving at once, and tries to remove every route. The face and the handles stay as they are. */
  async close(): Promise<void> {
    this.#detach();
    this.#producer.close();
    // After the tasks so far, which may still add a route. One task each, so that none stops another.
    this.#closing ??= this.#tasks.settled().then(() => {
      for (const handle of this.#served) this.#tasks.add(() => this.#withdraw(handle));
      return this.#tasks.settled();
    });
    await this.#closing;
    this.#consumer?.close();
    await this.flush();
  }

  /** Closes the producer. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #publish(handle: CertBundleHandle): Promise<void> {
    if (this.#closing || handle.state !== "ready") return;
    const prefix = certBundlePrefixOf(handle.bundleName)!;
    const route = this.#routes.get(prefix.key) ?? await this.#addRoute(prefix);
    route.users++;
    for (const segment of handle.segments) this.#store.add(segment);
    this.#served.add(handle);
    if (handle.state === "ready" && !this.#closing) this.#listeners.emit(handle);
  }

  async #addRoute(prefix: Name): Promise<{ users: number }> {
    await this.#management?.registerPrefix(prefix);
    const stopServing = this.#closing
      ? () => {}
      : this.#producer.serve(prefix, (interest) => this.#store.find(interest));
    return this.#routes.getOrInsert(prefix.key, { users: 0, stopServing });
  }

  async #withdraw(handle: CertBundleHandle): Promise<void> {
    if (!this.#served.delete(handle)) return;
    for (const segment of handle.segments) this.#store.delete(segment);
    const prefix = certBundlePrefixOf(handle.bundleName)!;
    const route = this.#routes.get(prefix.key)!;
    if (--route.users > 0) return;
    this.#routes.delete(prefix.key);
    route.stopServing();
    // A forwarder drops the routes of a closed face by itself.
    if (!this.face.transport.closeReason) await this.#management?.unregisterPrefix(prefix);
  }
}
