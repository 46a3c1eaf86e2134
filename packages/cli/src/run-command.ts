import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { InputError, messageOf } from '@repcl/util';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Returns a function that stops listening. */
function onStopSignal(listener: (signal: NodeJS.Signals) => void): () => void {
  for (const signal of STOP_SIGNALS) process.on(signal, listener);
  return () => STOP_SIGNALS.forEach((signal) => process.off(signal, listener));
}

export async function nextSignal(): Promise<void> {
  let stopListening = (): void => undefined;
  await new Promise((resolve) => (stopListening = onStopSignal(resolve)));
  stopListening();
}

/** Runs a command, passing it our stop signals, and returns its exit code as a shell would. */
export async function runCommand(
  [program, ...args]: readonly string[],
  env: NodeJS.ProcessEnv,
  keepsOffStdout: boolean,
): Promise<number> {
  const stdout = keepsOffStdout ? process.stderr : 'inherit';
  const child = spawn(program!, args, { env, stdio: ['inherit', stdout, 'inherit'] });
  const stopListening = onStopSignal((signal) => child.kill(signal));
  try {
    const [code, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
    return code ?? 128 + constants.signals[signal];
  } catch (cause) {
    const advice = 'The command and its arguments go after --, with no quotes round them all.';
    throw new InputError('cannot-run', `Cannot run ${program!}: ${messageOf(cause)}\n${advice}`);
  } finally {
    stopListening();
  }
}
