import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue, Worker } from 'bullmq';
import { Router } from 'express';
import { found } from '../http.js';
import { pool, transaction } from '../stores/postgres.js';
import { redis } from '../stores/redis.js';

export const router = Router();

let receipts;

/** Stands in for the handshake with a mail server. */
const connectToMailer = () => sleep(40);

async function sendReceipt(job) {
  await connectToMailer();
  const { rows } = await pool.query('SELECT id, total FROM orders WHERE id = $1', [
    job.data.orderId,
  ]);
  if (!rows.length) return;
  await pool.query('UPDATE orders SET receipt_sent = true WHERE id = $1', [rows[0].id]);
}

export async function startWorker() {
  receipts = new Queue('receipts', { connection: redis });
  const worker = new Worker('receipts', sendReceipt, { connection: redis, concurrency: 10 });
  await worker.waitUntilReady();
  return { close: () => Promise.all([worker.close(), receipts.close()]) };
}

async function createOrder(db, req) {
  const id = randomUUID();
  await db.query('INSERT INTO orders (id, user_id, total) VALUES ($1, $2, $3)', [
    id,
    req.userId,
    req.body.total,
  ]);
  return id;
}

router.post('/orders', async (req, res) => {
  const id = await transaction(async (db) => {
    const orderId = await createOrder(db, req);
    await receipts.add('receipt', { orderId });
    return orderId;
  });
  res.status(201).json({ id });
});

router.post('/gift-orders', async (req, res) => {
  const id = await transaction((db) => createOrder(db, req));
  await receipts.add('receipt', { orderId: id });
  res.status(201).json({ id });
});

router.get('/orders/:id', async (req, res) => {
  const { rows } = await pool.query('SELECT * FROM orders WHERE id = $1 AND user_id = $2', [
    req.params.id,
    req.userId,
  ]);
  res.json(found(rows[0]));
});
