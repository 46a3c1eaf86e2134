export type ServiceName = 'storefront' | 'inventory' | 'payments';

/** One process of the shop. */
export interface Host {
  readonly name: string;
  readonly service: ServiceName;
  /** How far its wall clock is from the true time, in milliseconds. */
  readonly clockError: number;
}

/** What a process is told at its start. */
export interface HostSettings extends Host {
  readonly spanFile: string;
  readonly databaseUrl: string;
  /** The URLs of the services that it calls. */
  readonly urls: Partial<Record<ServiceName, string>>;
}

/** The regions share the payments service and the stock, and never call each other. */
export function hostsWithin(skewBound: number) {
  const host = (name: string, service: ServiceName, shareOfBound: number): Host => ({
    name,
    service,
    clockError: Math.trunc(shareOfBound * skewBound),
  });
  const regions = [
    {
      storefront: host('storefront-east', 'storefront', 0),
      inventory: host('inventory-east', 'inventory', 0.48),
    },
    {
      storefront: host('storefront-west', 'storefront', -0.3),
      inventory: host('inventory-west', 'inventory', -0.48),
    },
  ];
  return { regions, payments: host('payments', 'payments', 0.16) };
}
