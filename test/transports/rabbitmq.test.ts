import { connect } from 'amqplib';
import { loadRecording } from 'repcl/replay';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { fleet, only, order } from '../register/launch.ts';
import { RABBITMQ, startRabbitMq } from './rabbitmq.ts';
import { fixture } from './relay.ts';

describe.skipIf(!RABBITMQ && !process.env.CI)('through rabbitmq-server', () => {
  let broker;
  beforeAll(async () => (broker = await startRabbitMq()), 300_000);
  afterAll(() => broker?.stop());

  /** Binds queues to a new exchange, and plays each `[service, part, name, count]` at once. */
  async function play(exchange, queues, parts) {
    const connection = await connect(broker.url);
    const channel = await connection.createChannel();
    await channel.assertExchange(exchange, 'fanout');
    for (const queue of queues) {
      await channel.assertQueue(queue);
      await channel.bindQueue(queue, exchange, '');
    }
    await connection.close();

    const apps = fleet();
    const ended = await Promise.all(
      parts.map(([service, ...args]) =>
        apps.run(service, [fixture('amqp.cjs'), broker.url, ...args]),
      ),
    );
    expect(ended.map(({ stderr }) => stderr).join('')).toBe('');
    expect((await loadRecording(apps.file)).notices.filter(({ damage }) => damage)).toEqual([]);
    const spans = apps.spans();
    const ofKind = (kind) => spans.filter((span) => span.kind === kind);
    return { spans, producers: ofKind('producer'), consumers: ofKind('consumer') };
  }

  function expectDelivery(producer, consumer) {
    expect(producer.sends).toHaveLength(1);
    expect(consumer.received).toEqual(producer.sends);
    expect(order(producer.start, consumer.start)).toBe('before');
  }

  test('a fan-out is one send with many receives, and leaves the consumers unordered', async () => {
    const { producers, consumers } = await play(
      'news',
      ['mail', 'audit'],
      [
        ['producer', 'publish', 'news', '3'],
        ['mail', 'consume', 'mail', '3'],
        ['audit', 'consume', 'audit', '3'],
      ],
    );
    expect([producers.length, consumers.length]).toEqual([3, 6]);
    for (const producer of producers) {
      const [mail, audit] = ['mail', 'audit'].map((service) =>
        only(consumers, { service, parentSpanId: producer.spanId }),
      );
      for (const consumer of [mail, audit]) expectDelivery(producer, consumer);
      expect(order(mail.start, audit.end)).toBe('concurrent');
    }
  });

  test('a redelivery is a second receive of the same send', async () => {
    const { producers, consumers } = await play(
      'jobs',
      ['retried'],
      [
        ['producer', 'publish', 'jobs', '1'],
        ['worker', 'reject once', 'retried', '2'],
      ],
    );
    expect(consumers).toHaveLength(2);
    for (const consumer of consumers) expectDelivery(producers[0], consumer);
    const [first, second] = consumers.map(({ attributes }) => attributes['repcl.receive']);
    expect(first).not.toBe(second);
  });

  test('a batch that links to the messages of two producers receives them all', async () => {
    const { spans, producers } = await play(
      'rows',
      ['batched'],
      [
        ['left', 'publish', 'rows', '5'],
        ['right', 'publish', 'rows', '5'],
        ['loader', 'batch', 'batched', '10'],
      ],
    );
    const batch = only(spans, { name: 'batch' });
    expect(producers).toHaveLength(10);
    expect(batch.received.toSorted()).toEqual(producers.flatMap(({ sends }) => sends).sort());
    for (const producer of producers) expect(order(producer.start, batch.start)).toBe('before');
  });
});
