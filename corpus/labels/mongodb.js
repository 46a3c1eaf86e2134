import {
  admits,
  answersDiffer,
  copies,
  createsOnce,
  guarded,
  harmless,
  newUser,
  owning,
  racy,
  staysFresh,
} from './label.js';

const auction = owning('/auctions', { title: 'Clock' });
const post = owning('/posts', { title: 'Draft' });

async function summarises(send) {
  const [user, path] = await post();
  const responses = await send(
    copies((i) => user.put(`${path}/summary`, { summary: `Take ${i}` })),
  );
  return responses.every(({ body }, i) => body.summary === `Take ${i}`);
}

export default [
  harmless('POST /auctions', 'an insert', answersDiffer(newUser, 'auctions', { title: 'Clock' })),
  racy('POST /auctions/:id/bids', 'check-then-act', createsOnce(auction, 'bids', { price: 50 })),
  guarded(
    'POST /auctions/:id/offers',
    'a conditional write',
    createsOnce(auction, 'offers', { price: 50 }),
  ),
  guarded(
    'POST /auctions/:id/extend',
    'a transaction',
    answersDiffer(auction, 'extend', { minutes: 5 }),
  ),
  racy('POST /auctions/:id/watchers', 'check-then-insert', createsOnce(auction, 'watchers')),
  guarded('POST /auctions/:id/alerts', 'an upsert', createsOnce(auction, 'alerts')),
  racy(
    'POST /auctions/:id/viewings',
    'check-then-insert, at the limit, in a transaction',
    admits(2, auction, 'viewings'),
  ),
  guarded(
    'POST /auctions/:id/inspections',
    'a transaction that writes the parent',
    admits(2, auction, 'inspections'),
  ),

  harmless('POST /posts', 'an insert', answersDiffer(newUser, 'posts', { title: 'Draft' })),
  racy(
    ['GET /posts/:id', 'PUT /posts/:id/title'],
    'stale cache',
    staysFresh(post, '', '/title', 'title', 'Final'),
  ),
  harmless('PUT /posts/:id/summary', 'find-then-save of a value from the request', summarises),
  harmless(
    'POST /posts/:id/comments',
    'a read, and an insert elsewhere',
    answersDiffer(post, 'comments', { text: 'Agreed' }),
  ),
  racy('POST /posts/:id/like', 'lost update, by find-then-save', answersDiffer(post, 'like')),
  guarded('POST /posts/:id/clap', 'an atomic update', answersDiffer(post, 'clap')),
  guarded('POST /posts/:id/boost', 'a version', answersDiffer(post, 'boost')),
  racy('POST /posts/:id/vote', 'check-then-act', admits(1, post, 'vote')),
  guarded('POST /posts/:id/endorse', 'a conditional write', admits(1, post, 'endorse')),
];
