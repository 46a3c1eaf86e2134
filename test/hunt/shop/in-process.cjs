// Declares the cases with any runner's functions, against the app in this process.
const request = require('supertest');
const { createShop } = require('./app.cjs');
const cases = require('./cases.cjs');

module.exports = (test, after) => {
  const { app, pool, close } = createShop();
  for (const [name, run] of cases) test(name, () => run(() => request(app), pool));
  after(close);
};
