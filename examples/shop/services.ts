import { mark } from 'repcl';
import { post } from '../support/post.ts';
import type { HostSettings, ServiceName } from './hosts.ts';
import { Inventory } from './inventory.ts';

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

let inventory: Inventory | undefined;

function reserve({ databaseUrl }: HostSettings): Promise<void> {
  return (inventory ??= new Inventory(databaseUrl)).reserve();
}
