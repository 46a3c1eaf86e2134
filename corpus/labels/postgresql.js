import { apiUser, browserUser, client, guest, newCredentials } from '../tests/client.js';
import {
  admits,
  afterJobs,
  answersDiffer,
  CLIENTS,
  copies,
  createsOnce,
  guarded,
  harmless,
  newUser,
  owning,
  racy,
  readsAgree,
  staysFresh,
  succeeded,
} from './label.js';

const KETTLE = { name: 'Kettle', description: 'Steel', price: 30, stock: 10 };
const HOUR = { from: '2030-01-07T09:00Z', to: '2030-01-07T10:00Z' };
const wallet = owning('/wallets', { balance: 100 });
const rota = owning('/rotas', { ward: 'A', doctors: [] });
const product = owning('/products', KETTLE);

/** The balance moves by every amount that was accepted. */
const balances =
  (action, change = -10) =>
  async (send) => {
    const [user, path] = await wallet();
    const responses = await send(copies(() => user.post(`${path}/${action}`, { amount: 10 })));
    return (await user.get(path)).body.balance === 100 + change * succeeded(responses).length;
  };

const oneStaysOnCall = (action) => async (send) => {
  const doctors = [await browserUser(), await browserUser()];
  const { id } = await doctors[0].create('/rotas', {
    ward: 'A',
    doctors: doctors.map(({ id }) => id),
  });
  const responses = await send(
    doctors.map((doctor) => () => doctor.post(`/rotas/${id}/${action}`)),
  );
  return succeeded(responses).length === 1;
};

const sendsReceipts = (path) => async (send) => {
  const user = await apiUser();
  const orders = await send(copies(() => user.post(path, { total: 30 })));
  const sent = async ({ body }) => (await user.get(`/orders/${body.id}`)).body.receipt_sent;
  return afterJobs(async () => (await Promise.all(orders.map(sent))).every(Boolean));
};

const everyLoginWorks = (path, headersOf) => async (send) => {
  const credentials = newCredentials();
  await guest.create('/users', credentials);
  const logins = await send(copies(() => guest.post(path, credentials)));
  const uses = await Promise.all(logins.map((login) => client(headersOf(login)).get('/countries')));
  return succeeded(uses).length === CLIENTS;
};

async function renames(send) {
  const user = await browserUser();
  const responses = await send(copies((i) => user.patch('/me', { name: `Desk ${i}` })));
  return responses.every(({ body }, i) => body.name === `Desk ${i}`);
}

async function finishedOrder() {
  const user = await apiUser();
  const path = `/orders/${(await user.create('/gift-orders', { total: 30 })).id}`;
  await afterJobs(async () => (await user.get(path)).body.receipt_sent);
  return [user, path];
}

export default [
  guarded(
    'POST /users',
    'a unique index',
    createsOnce(() => [guest, ''], 'users', newCredentials),
  ),
  harmless(
    'POST /login',
    'a new session, and a time',
    everyLoginWorks('/login', ({ headers }) => ({ cookie: headers.get('set-cookie') })),
  ),
  harmless(
    'POST /tokens',
    'an insert',
    everyLoginWorks('/tokens', ({ body }) => ({ authorization: `Bearer ${body.token}` })),
  ),
  harmless('PATCH /me', 'a profile update, and a log', renames),

  harmless(
    'POST /wallets',
    'reads and writes its own rows',
    answersDiffer(newUser, 'wallets', { balance: 5 }),
  ),
  harmless('GET /wallets/:id', 'a read', readsAgree(wallet)),
  racy('POST /wallets/:id/withdraw', 'lost update', balances('withdraw')),
  racy(
    'POST /wallets/:id/pay',
    'lost update, in a transaction at the default level',
    balances('pay'),
  ),
  racy(
    'POST /wallets/:id/donate',
    'lost update, with FOR UPDATE outside a transaction',
    balances('donate'),
  ),
  racy(
    'POST /wallets/:id/payout',
    'lost update, with a lock released before the commit',
    balances('payout'),
  ),
  guarded('POST /wallets/:id/deposit', 'an atomic update', balances('deposit', 10)),
  guarded('POST /wallets/:id/purchase', 'FOR UPDATE', balances('purchase')),
  guarded('POST /wallets/:id/settle', 'repeatable read', balances('settle')),
  guarded('POST /wallets/:id/subscribe', 'a version column', balances('subscribe')),
  guarded('POST /wallets/:id/cash-out', 'a Redis lock', balances('cash-out')),
  racy(
    'POST /wallets/:id/charge',
    'check-then-act, at the limit',
    admits(2, wallet, 'charge', { amount: 40 }),
  ),
  guarded(
    'POST /wallets/:id/debit',
    'a conditional write',
    admits(2, wallet, 'debit', { amount: 40 }),
  ),
  guarded(
    'POST /wallets/:id/statements',
    'a mutex, in one process',
    answersDiffer(wallet, 'statements'),
  ),

  harmless('POST /rotas', 'inserts', answersDiffer(newUser, 'rotas', { ward: 'A', doctors: [] })),
  racy('POST /rotas/:id/leave', 'write skew, at repeatable read', oneStaysOnCall('leave')),
  guarded('POST /rotas/:id/sign-off', 'serializable', oneStaysOnCall('sign-off')),
  guarded('POST /rotas/:id/stand-down', 'a lock on the parent row', oneStaysOnCall('stand-down')),
  racy(
    'POST /rotas/:id/appointments',
    'check-then-insert, on a range',
    createsOnce(rota, 'appointments', HOUR),
  ),
  racy(
    'POST /rotas/:id/walk-ins',
    'INSERT … WHERE NOT EXISTS',
    createsOnce(rota, 'walk-ins', HOUR),
  ),
  guarded('POST /rotas/:id/referrals', 'an advisory lock', createsOnce(rota, 'referrals', HOUR)),

  harmless('POST /products', 'an insert', answersDiffer(newUser, 'products', KETTLE)),
  harmless(
    'GET /countries',
    'a cache fill',
    readsAgree(async () => [await apiUser(), '/countries']),
  ),
  racy(
    ['GET /products/:id/price', 'PUT /products/:id/price'],
    'stale cache',
    staysFresh(product, '/price', '/price', 'price', 35),
  ),
  guarded(
    ['GET /products/:id/description', 'PUT /products/:id/description'],
    'a revision in the cache key',
    staysFresh(product, '/description', '/description', 'description', 'Copper'),
  ),
  racy(
    'POST /products/:id/reserve',
    'lost update',
    answersDiffer(product, 'reserve', { quantity: 1 }),
  ),
  guarded('POST /products/:id/pick', 'FOR UPDATE', answersDiffer(product, 'pick', { quantity: 1 })),

  racy('POST /orders', 'message before commit', sendsReceipts('/orders')),
  guarded('POST /gift-orders', 'the job follows the commit', sendsReceipts('/gift-orders')),
  harmless('GET /orders/:id', 'a read', readsAgree(finishedOrder)),
];
