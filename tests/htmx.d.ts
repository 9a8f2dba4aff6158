// The little of htmx and its SSE extension that our script calls.
declare const htmx: {
  process(element: Element): void;
  swap(target: Element, html: string, how: { swapStyle: string; settleDelay: number }): void;
  ajax(verb: string, path: string, context: { source: Element; values: Record<string, string> }): Promise<void>;
  createEventSource?: (url: string) => EventSource;
};
