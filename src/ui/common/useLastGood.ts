import { useRef } from "react";

/** The latest value that was not `undefined`, for as long as `scope` stays the same. */
export function useLastGood<T>(value: T | undefined, scope: unknown = undefined): T | undefined {
  const last = useRef({ value, scope });
  if (value !== undefined || !Object.is(last.current.scope, scope)) last.current = { value, scope };
  return last.current.value;
}
