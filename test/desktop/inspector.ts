import { EventEmitter, once } from 'node:events';
import { WebSocket } from 'ws';

/**
 * Takes hold of a process that `--inspect-brk` has stopped, runs `prelude` before its first line, and lets it go.
 * Returns the way to run more code there.
 */
export async function attach(url: string, prelude: string) {
  const socket = new WebSocket(url).on('error', () => {});
  const messages = new EventEmitter();
  let lastId = 0;
  socket.on('message', (text) => {
    const { id, method, result, params } = JSON.parse(text);
    messages.emit(String(id ?? method), result ?? params);
  });
  async function call(method: string, params = {}) {
    socket.send(JSON.stringify({ id: ++lastId, method, params }));
    const [answer] = await once(messages, String(lastId));
    if (answer?.exceptionDetails) throw new Error(answer.exceptionDetails.exception.description);
    return answer?.result?.value;
  }

  await once(socket, 'open');
  messages.on('NodeRuntime.waitingForDisconnect', () => socket.close());
  await call('NodeRuntime.notifyWhenWaitingForDisconnect', { enabled: true });
  // Each worker stops at its first line too.
  messages.on('NodeWorker.attachedToWorker', ({ sessionId }) => {
    const message = JSON.stringify({ id: 1, method: 'Runtime.runIfWaitingForDebugger' });
    void call('NodeWorker.sendMessageToWorker', { sessionId, message });
  });
  await call('NodeWorker.enable', { waitForDebuggerOnStart: true });
  await call('Debugger.enable');
  await Promise.all([once(messages, 'Debugger.paused'), call('Runtime.runIfWaitingForDebugger')]);
  await call('Runtime.evaluate', { expression: prelude, includeCommandLineAPI: true });
  await call('Debugger.disable');
  return (expression: string) =>
    call('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true });
}
