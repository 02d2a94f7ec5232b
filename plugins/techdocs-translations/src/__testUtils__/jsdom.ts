import { configure } from '@testing-library/react';

// A chunk is compiled when a test first needs it.
configure({ asyncUtilTimeout: 15_000 });

// jsdom lays nothing out.
Element.prototype.scrollIntoView = () => {};
globalThis.ResizeObserver = class {
  observe() {}
  unobserve() {}
  disconnect() {}
};

// The environment's AbortSignal is Node's, for fetch, and jsdom's listeners refuse that.
for (const target of [Object.getPrototypeOf(Node.prototype), window]) {
  const { addEventListener } = target;
  target.addEventListener = function add(type, listener, options) {
    const { signal, ...rest } =
      typeof options === 'object' ? options : { capture: options };
    const self = this ?? window;
    addEventListener.call(self, type, listener, rest);
    signal?.addEventListener('abort', () =>
      self.removeEventListener(type, listener, rest),
    );
  };
}

// Node's own would keep the process alive.
globalThis.MessageChannel = class {
  port1 = { close() {} };
  port2 = { postMessage: () => setTimeout(() => this.port1.onmessage()) };
};
