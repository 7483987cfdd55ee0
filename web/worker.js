// Runs the module off the main thread. One worker serves every figure on a page.
import { serve } from './figure/host.js';

export { serve };

if (typeof document === 'undefined') {
  /** @type {ReturnType<typeof serve> | undefined} */
  let answer;
  addEventListener('message', ({ data }) => {
    if (answer) answer(data);
    else answer = serve(data, (reply) => postMessage(reply));
  });
  postMessage('started');
}
