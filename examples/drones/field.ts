// The field is a ring of sectors. A drone covers the one below it and the two ahead.
import type { ModelEvent } from 'repcl/replay';

export const SECTORS = 8;
const REACH = 3;

export type Drone = 'A' | 'B';
export type Positions = Readonly<Record<Drone, number>>;

export const TAKE_OFF: Positions = { A: 0, B: SECTORS / 2 };

export const isMove = ({ kind, name }: ModelEvent): boolean => kind === 'start' && name === 'move';

export const afterMove = (positions: Positions, { attributes }: ModelEvent): Positions => ({
  ...positions,
  [attributes.drone as Drone]: attributes.sector as number,
});

export const dronesOver = (sector: number, positions: Positions): number =>
  Object.values(positions).filter((at) => (sector - at + SECTORS) % SECTORS < REACH).length;

/** In percent. */
export function coverage(positions: Positions): number {
  const sectors = Array.from({ length: SECTORS }, (_, sector) => dronesOver(sector, positions));
  return (100 * sectors.filter((drones) => drones > 0).length) / SECTORS;
}
