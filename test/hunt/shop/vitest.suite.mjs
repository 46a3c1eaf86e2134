import { afterAll, test } from 'vitest';
import declare from './in-process.cjs';

declare(test, afterAll);
