import { after, before, describe } from 'node:test';
import { start } from '../app/server.js';
import { connectTo } from './client.js';
import mongodb from './mongodb.js';
import mysql from './mysql.js';
import postgresql from './postgresql.js';
import redis from './redis.js';

describe('the app', () => {
  let app;
  before(async () => {
    app = await start({ reset: true });
    connectTo(app.url);
  });
  after(() => app.close());

  postgresql();
  redis();
  if (process.env.MYSQL_URL) mysql();
  if (process.env.MONGODB_URL) mongodb();
});
