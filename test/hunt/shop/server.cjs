const { createShop } = require('./app.cjs');

const server = createShop().app.listen(0, '127.0.0.1', () => console.log(server.address().port));
