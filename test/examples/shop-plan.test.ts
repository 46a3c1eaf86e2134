import { expect, test } from 'vitest';
import { predictShop } from '../../bench/paper/shop-prediction.ts';
import { scratchFolder } from '../support/cli.ts';

const outputFolder = scratchFolder().path;

test.for([10, 500])(
  'the plan for the shop under load, with a bound of %i ms, has the mean stamp to within a quarter',
  async (skewBound) => {
    const { error } = await predictShop({ outputFolder, checkouts: 200, shoppers: 8, skewBound });
    expect(Math.abs(error)).toBeLessThan(0.25);
  },
);
