import { afterAll } from 'vitest';
import { stopSpareServer } from '../../scripts/next/recorder/spare-server.ts';

// Vitest runs the files in no fixed order, so nothing passes from one to the next.
afterAll(stopSpareServer);
