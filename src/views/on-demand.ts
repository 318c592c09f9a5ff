import { Crash } from "../worker/protocol.ts";

/** A file that a worker fetches when it first needs it. */
export function fetched<File>(loading: Promise<File>): Promise<File> {
  return loading.catch((cause: unknown) => {
    throw new Crash("A part of the calculator could not be loaded. Check the connection.", { cause });
  });
}
