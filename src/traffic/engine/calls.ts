// Calls of an object's methods from another thread.
import { ManagementError } from "../../ndn/mgmt/mod.ts";
import { TrafficError, type TrafficErrorCode } from "../traffic_error.ts";

interface Call {
  id: number;
  method: string;
  parameters: unknown[];
}

interface CallResult {
  id: number;
  value?: unknown;
  error?: Error;
  /** A copy of an error loses its class and its own fields, so they go beside it. */
  trafficCode?: TrafficErrorCode;
  managementCode?: ManagementError["code"];
}

/** A worker, or a worker's view of the main thread. */
export interface Port {
  onmessage: ((event: MessageEvent<Call | CallResult>) => void) | null;
  postMessage(message: Call | CallResult): void;
}

function errorOf({ error, trafficCode, managementCode }: CallResult): Error | undefined {
  if (trafficCode) return new TrafficError(error!.message, { code: trafficCode });
  return managementCode ? new ManagementError(managementCode, error!.message) : error;
}

/** Lets the other end call the methods of `local()`. Gives the means to call one of its own. */
export function exchangeCalls<Remote>(
  port: Port,
  local: () => object,
): <Method extends keyof Remote & string>(method: Method) => Remote[Method] {
  const waiting = new Map<number, PromiseWithResolvers<unknown>>();
  let lastId = 0;

  async function serve({ id, method, parameters }: Call): Promise<void> {
    try {
      const value: unknown = await Reflect.apply(Reflect.get(local(), method), local(), parameters);
      port.postMessage({ id, value });
    } catch (error) {
      const trafficCode = error instanceof TrafficError ? error.code : undefined;
      const managementCode = error instanceof ManagementError ? error.code : undefined;
      port.postMessage({ id, error: error as Error, trafficCode, managementCode });
    }
  }

  port.onmessage = ({ data }) => {
    if ("method" in data) return void serve(data);
    const error = errorOf(data);
    if (error) waiting.get(data.id)?.reject(error);
    else waiting.get(data.id)?.resolve(data.value);
    waiting.delete(data.id);
  };

  return <Method extends keyof Remote & string>(method: Method): Remote[Method] =>
    ((...parameters: unknown[]): Promise<unknown> => {
      const answer = Promise.withResolvers<unknown>();
      waiting.set(++lastId, answer);
      port.postMessage({ id: lastId, method, parameters });
      return answer.promise;
    }) as Remote[Method];
}
