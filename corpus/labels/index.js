import mongodb from './mongodb.js';
import mysql from './mysql.js';
import postgresql from './postgresql.js';
import redis from './redis.js';

export const LABELS = Object.entries({ postgresql, mysql, redis, mongodb }).flatMap(
  ([store, labels]) => labels.map((label) => ({ ...label, store })),
);
