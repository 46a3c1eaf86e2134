import { encode } from 'repcl/clock';
import { loadRecording, plan } from 'repcl/replay';
import { runShop, type ShopOptions } from '../../examples/shop/run-shop.ts';

/** Runs the real shop, and sets the planner's mean stamp size beside the recorded one, in bytes. */
export async function predictShop(options: ShopOptions) {
  const recording = await loadRecording((await runShop(options)).spanFiles);
  let bytes = 0;
  for (let event = 0; event < recording.size; event++) {
    bytes += encode(recording.timestampOf(event)).length;
  }
  const measured = bytes / recording.size;
  const predicted = plan({ recording, budget: '100bytes' }).predicted.sizes.headerBytes.mean;
  return { measured, predicted, error: predicted / measured - 1 };
}
