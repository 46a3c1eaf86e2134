import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { report } from '../support/compare.ts';
import type { ServiceSettings } from './service.ts';

const CONNECTIONS = 8;
/** Each process is compiled a little differently, so one pair of them can be 5% off. */
const FRESH_STARTS = Number(process.env.FRESH_STARTS ?? 8);
const WARM_UP = 10_000;
const [TURNS, REQUESTS_IN_A_TURN] = [8, 1024];

export async function compareServices(): Promise<void> {
  const trials = [];
  while (trials.length < FRESH_STARTS) trials.push(await trial());
  const ratios = trials.map(({ stamped, traced }) => stamped / traced);
  const ratio = mean(ratios);
  const error = Math.sqrt(mean(ratios.map((each) => (each - ratio) ** 2)) / (ratios.length - 1));
  const spread = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`;
  const unit = `× (${spread}, standard error ${error.toFixed(3)})`;
  report('CPU per request in two HTTP services, against OpenTelemetry alone', ratio, unit, 1.1);
  report('With OpenTelemetry alone', mean(trials.map(({ traced }) => traced)), 'µs');
  const name = `Added to an exported span of ${Math.round(trials[0]!.spanBytes)} bytes in protobuf`;
  report(name, mean(trials.map(({ addedBytes }) => addedBytes)), 'bytes');
}

/** Starts both sides afresh. They take turns, so that a noisy machine slows them alike. */
async function trial() {
  const sides = await Promise.all([Services.start(false), Services.start(true)]);
  try {
    await Promise.all(sides.map((side) => side.cpuPerRequest(WARM_UP)));
    const costs: [number[], number[]] = [[], []];
    for (let turn = 0; turn < TURNS; turn++) {
      for (const side of turn % 2 === 0 ? ([0, 1] as const) : ([1, 0] as const)) {
        costs[side].push(await sides[side].cpuPerRequest(REQUESTS_IN_A_TURN));
      }
    }
    const bytesOf = ({ exportedBytes, requests }: Services) => exportedBytes / requests / 3;
    const spanBytes = bytesOf(sides[0]);
    const addedBytes = bytesOf(sides[1]) - spanBytes;
    return { traced: mean(costs[0]), stamped: mean(costs[1]), spanBytes, addedBytes };
  } finally {
    for (const side of sides) side.stop();
  }
}

const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value) / values.length;

/** Two services, one calling the other, and a collector here that counts what they export. */
class Services {
  requests = 0;
  exportedBytes = 0;
  readonly #agent = new http.Agent({ keepAlive: true });
  readonly #children: ChildProcess[] = [];
  readonly #collector = http.createServer((request, response) => {
    request.on('data', (chunk: Buffer) => (this.exportedBytes += chunk.length));
    request.on('end', () => response.end());
  });
  #url = '';

  static async start(hasRepCl: boolean): Promise<Services> {
    const services = new Services();
    await once(services.#collector.listen(0, '127.0.0.1'), 'listening');
    const { port } = services.#collector.address() as AddressInfo;
    const settings = { hasRepCl, collector: `http://127.0.0.1:${port}/v1/traces` };
    const upstream = await services.#fork(settings);
    services.#url = await services.#fork({ ...settings, upstream });
    return services;
  }

  /** Makes requests, and returns the microseconds of CPU that the two services spent on each. */
  async cpuPerRequest(count: number): Promise<number> {
    const before = await this.#cpuSoFar();
    const target = this.requests + count;
    const connection = async () => {
      while (this.requests < target) {
        this.requests++;
        await this.#request();
      }
    };
    await Promise.all(Array.from({ length: CONNECTIONS }, connection));
    return ((await this.#cpuSoFar()) - before) / count;
  }

  stop(): void {
    this.#agent.destroy();
    for (const child of this.#children) child.disconnect();
    this.#collector.close().closeAllConnections();
  }

  async #fork(settings: ServiceSettings): Promise<string> {
    // The caller's own tracing settings must not change what is measured, or where it is sent.
    const env = Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !/^(OTEL|REPCL)_/.test(name)),
    );
    const child = fork(new URL('service.ts', import.meta.url), [JSON.stringify(settings)], { env });
    this.#children.push(child);
    return nextMessage<string>(child);
  }

  #request(): Promise<void> {
    return new Promise((resolve, reject) => {
      const request = http.get(this.#url, { agent: this.#agent }, (response) => {
        if (response.statusCode === 200) response.resume().on('end', resolve);
        else reject(new Error(`The service answered ${response.statusCode!}`));
      });
      request.on('error', reject);
    });
  }

  async #cpuSoFar(): Promise<number> {
    const times = this.#children.map((child) => (child.send('cpu'), nextMessage<number>(child)));
    return (await Promise.all(times)).reduce((sum, time) => sum + time);
  }
}

function nextMessage<Message>(child: ChildProcess): Promise<Message> {
  return new Promise((resolve, reject) => {
    const fail = () => reject(new Error('A service exited'));
    child.once('exit', fail).once('message', (message) => {
      child.off('exit', fail);
      resolve(message as Message);
    });
  });
}
