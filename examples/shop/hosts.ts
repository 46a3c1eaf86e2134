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
  readonly stockFile: string;
  /** The URLs of the services that it calls. */
  readonly urls: Partial<Record<ServiceName, string>>;
}

/** Far wider than a real fleet needs, so that the story comes out the same on a slow machine. */
export const SKEW_BOUND = '500ms';

export const PAYMENTS: Host = { name: 'payments', service: 'payments', clockError: 80 };

/** The regions share the payments service and the stock, and never call each other. */
export const REGIONS: readonly Record<'storefront' | 'inventory', Host>[] = [
  {
    storefront: { name: 'storefront-east', service: 'storefront', clockError: 0 },
    inventory: { name: 'inventory-east', service: 'inventory', clockError: 240 },
  },
  {
    storefront: { name: 'storefront-west', service: 'storefront', clockError: -150 },
    inventory: { name: 'inventory-west', service: 'inventory', clockError: -240 },
  },
];
