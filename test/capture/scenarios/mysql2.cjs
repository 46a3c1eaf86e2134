module.exports = async (step, driver) => {
  const uri = process.env.MYSQL_URL;
  const callbacks = require(driver).createPool({ uri, connectionLimit: 2 });
  const pool = callbacks.promise();
  await pool.query('DROP TABLE IF EXISTS t');
  await pool.query('CREATE TABLE t (id int PRIMARY KEY AUTO_INCREMENT, name text)');

  await step('insert', async () => {
    return (await pool.query('INSERT INTO ?? SET ?', ['t', { name: 'hush-a' }]))[0]; // here
  });
  await step('duplicate', async () => {
    await pool.execute('INSERT INTO t VALUES (?, ?)', [1, 'hush-b']); // here
  });
  await step('not prepared', async () => {
    await pool.execute("SELECT 'hush-c' FROM nowhere"); // here
  });
  await step('named', async () => {
    const options = { sql: 'SELECT name FROM t WHERE id = :id', namedPlaceholders: true };
    return (await pool.execute(options, { id: 1 }))[0]; // here
  });
  await step('callbacks', () => {
    return new Promise((resolve) => {
      const second = (_, rows) => resolve(rows);
      const first = () => callbacks.execute('SELECT name FROM t', second); // here
      callbacks.query('SELECT 1', first); // here
    });
  });
  await step('stream', () => {
    return callbacks.query('SELECT * FROM t').stream().toArray(); // here
  });
  await step('failed stream', () => {
    return callbacks.query('SELECT * FROM nowhere').stream().toArray(); // here
  });
  await step('transaction', async () => {
    const own = await pool.getConnection();
    await own.beginTransaction(); // here
    const [{ affectedRows }] = await own.query('UPDATE t SET name = NULL WHERE id = 3'); // here
    await own.commit(); // here
    own.release();
    return affectedRows;
  });
  await step('two checkouts', async () => {
    await pool.query('SELECT 1'); // here
    await pool.query('SELECT 1'); // here
  });
  const busy = (id) =>
    step(`busy ${id}`, async () => {
      await pool.query('SELECT ?', [id]); // here
      await pool.execute('SELECT ?', [id]); // here
    });
  await Promise.all([...Array(10).keys()].map(busy));
  await pool.end();
};
