import { countStock } from './stock.ts';

void countStock();
