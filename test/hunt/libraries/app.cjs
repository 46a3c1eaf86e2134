// Three published libraries, each behind one route. With `mended`, each has its fix or remedy.
const express = require('express');
const mongoose = require('mongoose');
const { createClient } = require('redis-3');
const { DataTypes, Sequelize } = require('sequelize');

/** Sequelize's `findOrCreate` relies on a unique index to refuse the second insert. */
async function tags(app, mended) {
  const sequelize = new Sequelize(process.env.DATABASE_URL, { logging: false });
  const name = { type: DataTypes.STRING, unique: mended };
  const Tag = await sequelize.define('tag', { name }).sync({ force: true });
  app.post('/tags', async (request, response) => {
    const [tag, created] = await Tag.findOrCreate({ where: { name: request.body.name } });
    response.status(created ? 201 : 200).json(tag);
  });
  return () => sequelize.close();
}

/**
 * `ratelimiter` 1.0.2 reads the count and then sets it. 1.0.3 adds WATCH, which belongs to a
 * connection, so each request needs its own. By 3.4.1 it is one MULTI.
 */
function limits(app, mended) {
  const shared = createClient(process.env.REDIS_URL);
  const ask = (Limiter, db, id) =>
    new Promise((resolve, reject) => {
      const limiter = new Limiter({ id, db, max: 5 });
      limiter.get((error, limit) => (error ? reject(error) : resolve(limit)));
    });
  const answer = (response, { remaining }) => response.sendStatus(remaining > 0 ? 204 : 429);

  app.post('/calls/:user', async (request, response) => {
    const Limiter = mended ? require('ratelimiter') : require('ratelimiter-1.0.2');
    answer(response, await ask(Limiter, shared, request.params.user));
  });
  app.post('/watched-calls/:user', async (request, response) => {
    const db = mended ? shared.duplicate() : shared;
    answer(response, await ask(require('ratelimiter-1.0.3'), db, request.params.user));
    if (db !== shared) db.quit();
  });
  return () => shared.quit();
}

/** Mongoose's `save` overwrites a field, whatever became of it since the `find`. */
async function wallets(app, mended) {
  const connection = await mongoose.createConnection(process.env.MONGODB_URL).asPromise();
  const schema = new mongoose.Schema(
    { balance: Number, labels: [String] },
    { optimisticConcurrency: mended },
  );
  const Wallet = connection.model('Wallet', schema);
  await Wallet.init();
  app.post('/wallets', async (request, response) => {
    response.status(201).json(await Wallet.create({ balance: 100 }));
  });
  app.post('/wallets/:id/pay', async (request, response) => {
    const wallet = await Wallet.findById(request.params.id);
    wallet.balance -= 10;
    try {
      response.json(await wallet.save());
    } catch (error) {
      if (!(error instanceof mongoose.Error.VersionError)) throw error;
      response.sendStatus(409);
    }
  });
  // Safe: `addToSet` is sent as such, beside an increment of Mongoose's own `__v`.
  app.post('/wallets/:id/labels', async (request, response) => {
    const wallet = await Wallet.findById(request.params.id);
    wallet.labels.addToSet('shared');
    response.sendStatus(
      await wallet.save().then(
        () => 204,
        () => 409,
      ),
    );
  });
  return () => connection.close();
}

module.exports = async (mended) => {
  const app = express().use(express.json());
  const closers = await Promise.all([tags, limits, wallets].map((add) => add(app, mended)));
  return { app, close: () => Promise.all(closers.map((close) => close())) };
};
