import { SpanKind, trace, type Span } from '@opentelemetry/api';
import { mark } from 'repcl';
import { post } from '../support/post.ts';
import type { HostSettings, ServiceName } from './hosts.ts';
import { readStock, writeStock } from './stock.ts';

interface Service {
  readonly route: string;
  readonly handle: (host: HostSettings) => Promise<void> | void;
}

export const SERVICES: Record<ServiceName, Service> = {
  storefront: { route: '/checkout', handle: checkOut },
  inventory: { route: '/reserve', handle: reserve },
  payments: { route: '/charge', handle: () => mark('card charged', { 'shop.cents': 1200 }) },
};

async function checkOut({ urls }: HostSettings): Promise<void> {
  await post(urls.inventory! + SERVICES.inventory.route);
  await post(urls.payments! + SERVICES.payments.route);
}

/** The bug: nothing stops another replica from writing between this read and this write. */
async function reserve({ stockFile }: HostSettings): Promise<void> {
  const count = await query(
    'SELECT',
    "SELECT count FROM stock WHERE item = 'mug'",
    async (span) => {
      const found = await readStock(stockFile);
      span.setAttribute('shop.stock', found);
      return found;
    },
  );
  await query('UPDATE', "UPDATE stock SET count = ? WHERE item = 'mug'", async (span) => {
    span.setAttribute('shop.stock', count - 1);
    await writeStock(stockFile, count - 1);
  });
}

/** Runs `work` in the span that a database client's instrumentation would make. */
function query<T>(operation: string, text: string, work: (span: Span) => Promise<T>): Promise<T> {
  const attributes = {
    'db.system.name': 'other_sql',
    'db.namespace': 'shop',
    'db.collection.name': 'stock',
    'db.operation.name': operation,
    'db.query.text': text,
  };
  return trace
    .getTracer('shop')
    .startActiveSpan(`${operation} stock`, { kind: SpanKind.CLIENT, attributes }, (span) =>
      work(span).finally(() => span.end()),
    );
}
