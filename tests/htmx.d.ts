// The little of htmx and its SSE extension that our script calls.
declare const htmx: {
  process(element: Element): void;
  ajax(verb: string, path: string, context: { source: Element; values: Record<string, string> }): Promise<void>;
  createEventSource?: (url: string) => EventSource;
};
