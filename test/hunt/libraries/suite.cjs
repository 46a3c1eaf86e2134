// The app's own tests, one request after another. They pass with and without MENDED.
const { randomUUID } = require('node:crypto');
const { after, before, test } = require('node:test');
const request = require('supertest');
const createApp = require('./app.cjs');

let app, close;
before(async () => ({ app, close } = await createApp(Boolean(process.env.MENDED))));
after(() => close());

test('makes a tag', async () => {
  await request(app).post('/tags').send({ name: randomUUID() }).expect(201);
});

for (const route of ['calls', 'watched-calls']) {
  test(`counts ${route}`, async () => {
    const path = `/${route}/${randomUUID()}`;
    await request(app).post(path).expect(204);
    await request(app).post(path).expect(204);
  });
}

test('pays', async () => {
  const { body } = await request(app).post('/wallets').expect(201);
  await request(app).post(`/wallets/${body._id}/pay`).expect(200);
});

test('labels a wallet', async () => {
  const { body } = await request(app).post('/wallets').expect(201);
  await request(app).post(`/wallets/${body._id}/labels`).expect(204);
});
