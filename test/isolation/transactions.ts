// Small transactions, as generators: each yields a statement, and gets back its rows and their count.
// `me` is 0 or 1. A transaction returns REFUSED when a conditional write tells it to start again.

export const REFUSED = 'refused';

export const SCHEMA = [
  'CREATE TABLE parents (id int PRIMARY KEY, name text)',
  'CREATE TABLE accounts (id int PRIMARY KEY, balance int, version int)',
  'CREATE TABLE bookings (id int PRIMARY KEY, room int)',
  'CREATE INDEX by_room ON bookings (room)',
  'CREATE TABLE unique_bookings (id int PRIMARY KEY, room int UNIQUE)',
  'CREATE TABLE shifts (id int PRIMARY KEY, ward int, on_call int, version int)',
  'CREATE INDEX by_ward ON shifts (ward)',
  "INSERT INTO parents VALUES (1, 'parent')",
];

const upsert = (store, column) =>
  store === 'mysql'
    ? `ON DUPLICATE KEY UPDATE ${column} = ?`
    : `ON CONFLICT (id) DO UPDATE SET ${column} = ?`;

const lostUpdate = {
  table: 'accounts',
  rows: '(1, 100, 0)',
  *plain(me, store, lock = '') {
    const { rows } = yield [`SELECT balance FROM accounts WHERE id = ? ${lock}`, 1];
    yield [
      'UPDATE accounts SET balance = ?, version = version + 1 WHERE id = ?',
      rows[0].balance - 10 - me,
      1,
    ];
  },
  others: {
    *'a conditional write'(me) {
      const { rows } = yield ['SELECT balance, version FROM accounts WHERE id = ?', 1];
      const [{ balance, version }] = rows;
      const { count } = yield [
        'UPDATE accounts SET balance = ?, version = version + 1 WHERE id = ? AND version = ?',
        balance - 10 - me,
        1,
        version,
      ];
      if (count === 0) return REFUSED;
    },
    *'an upsert'(me, store) {
      const { rows } = yield ['SELECT balance FROM accounts WHERE id = ?', 1];
      const balance = rows[0].balance - 10 - me;
      yield [
        `INSERT INTO accounts (id, balance, version) VALUES (?, ?, 0) ${upsert(store, 'balance')}`,
        1,
        balance,
        balance,
      ];
    },
    *'an atomic update'(me) {
      yield ['UPDATE accounts SET balance = balance - ? WHERE id = ?', 10 + me, 1];
    },
  },
};

const checkThenInsert = {
  table: 'bookings',
  *plain(me, store, lock = '') {
    const { count } = yield [`SELECT id FROM bookings WHERE room = ? ${lock}`, 7];
    if (count > 0) return 'taken';
    yield ['INSERT INTO bookings (id, room) VALUES (?, ?)', 20 + me, 7];
  },
  others: {
    *'a conditional write'(me) {
      const free = 'NOT EXISTS (SELECT 1 FROM bookings WHERE room = ?)';
      const { count } = yield [
        `INSERT INTO bookings (id, room) SELECT ?, ? WHERE ${free}`,
        20 + me,
        7,
        7,
      ];
      if (count === 0) return 'taken';
    },
    // Nothing here is unique but the id, so this clause never applies.
    *'an upsert'(me, store) {
      const { count } = yield ['SELECT id FROM bookings WHERE room = ?', 7];
      if (count > 0) return 'taken';
      yield [
        `INSERT INTO bookings (id, room) VALUES (?, ?) ${upsert(store, 'room')}`,
        20 + me,
        7,
        7,
      ];
    },
  },
};

const checkThenInsertUnique = {
  table: 'unique_bookings',
  others: {
    *'an upsert'(me, store) {
      const seen = yield ['SELECT id FROM unique_bookings WHERE room = ?', 7];
      if (seen.count > 0) return 'taken';
      const into = 'INTO unique_bookings (id, room) VALUES (?, ?)';
      const sql =
        store === 'mysql'
          ? `INSERT IGNORE ${into}`
          : `INSERT ${into} ON CONFLICT (room) DO NOTHING`;
      if ((yield [sql, 20 + me, 7]).count === 0) return 'taken';
    },
  },
};

const ON_CALL = 'SELECT id, version FROM shifts WHERE ward = ? AND on_call = ?';

const writeSkew = {
  table: 'shifts',
  rows: '(30, 3, 1, 0), (31, 3, 1, 0)',
  *plain(me, store, lock = '') {
    if ((yield [`${ON_CALL} ${lock}`, 3, 1]).count < 2) return 'needed';
    yield ['UPDATE shifts SET on_call = ? WHERE id = ?', 0, 30 + me];
  },
  others: {
    *'a conditional write'(me) {
      const { rows } = yield [ON_CALL, 3, 1];
      if (rows.length < 2) return 'needed';
      const { version } = rows.find(({ id }) => id === 30 + me);
      const { count } = yield [
        'UPDATE shifts SET on_call = ?, version = version + 1 WHERE id = ? AND version = ?',
        0,
        30 + me,
        version,
      ];
      if (count === 0) return REFUSED;
    },
    *'an upsert'(me, store) {
      if ((yield [ON_CALL, 3, 1]).count < 2) return 'needed';
      yield [
        `INSERT INTO shifts (id, ward, on_call, version) VALUES (?, ?, ?, 0) ${upsert(store, 'on_call')}`,
        30 + me,
        3,
        0,
        0,
      ];
    },
  },
};

const PARENT = 'SELECT name FROM parents WHERE id = ?';
const SESSION_LOCK = {
  postgresql: [
    ['SELECT pg_advisory_lock(?)', 5],
    ['SELECT pg_advisory_unlock(?)', 5],
  ],
  mysql: [
    ['SELECT GET_LOCK(?, 60)', 'mutex'],
    ['SELECT RELEASE_LOCK(?)', 'mutex'],
  ],
};

/** A transaction's body with each guard, true or false, that can be put around it. */
function guardsAround(plain) {
  const after = (...statements) =>
    function* (me, store) {
      for (const statement of statements) yield statement;
      return yield* plain(me, store);
    };
  const [parentLock, xactLock] = [
    [`${PARENT} FOR UPDATE`, 1],
    ['SELECT pg_advisory_xact_lock(?)', 5],
  ];
  return (store) => {
    const [lock, unlock] = SESSION_LOCK[store];
    return {
      nothing: { body: plain },
      'FOR UPDATE': { body: (me) => plain(me, store, 'FOR UPDATE') },
      'FOR SHARE': { body: (me) => plain(me, store, 'FOR SHARE') },
      'a parent lock': { body: after(parentLock) },
      'an advisory lock':
        store === 'mysql' ? { body: after(lock), last: unlock } : { body: after(xactLock) },
      'a shared parent lock': { rare: true, body: after([`${PARENT} FOR SHARE`, 1]) },
      'a parent lock after a read': { rare: true, body: after([PARENT, 1], parentLock) },
      'a write to the parent': {
        rare: true,
        body: after(['UPDATE parents SET name = ? WHERE id = ?', 'parent', 1]),
      },
      'a lock around the transaction': { rare: true, first: lock, body: plain, last: unlock },
      'a lock released before the commit': {
        rare: true,
        *body(me) {
          const result = yield* after(lock)(me, store);
          yield unlock;
          return result;
        },
      },
    };
  };
}

/** Each shape of race, with its transactions by the name of their guard. `rare` ones meet only their copies. */
export const shapesOn = (store) =>
  Object.entries({
    'lost update': lostUpdate,
    'check-then-insert': checkThenInsert,
    'check-then-insert on a unique column': checkThenInsertUnique,
    'write skew': writeSkew,
  }).map(([name, { table, rows, plain, others }]) => ({
    name,
    table,
    rows,
    transactions: [
      ...Object.entries(plain ? guardsAround(plain)(store) : {}).map(([guard, parts]) => ({
        guard,
        ...parts,
      })),
      ...Object.entries(others).map(([guard, body]) => ({ guard, body })),
    ],
  }));
