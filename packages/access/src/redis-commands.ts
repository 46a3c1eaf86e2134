import type { Access } from './types.ts';
import { byWord, wordsOf } from './usage.ts';

/** Finds the keys among a command's arguments. A hidden argument is `undefined`. */
type Keys = (args: readonly (string | undefined)[]) => (string | undefined)[];

const first: Keys = (args) => [args[0]];
const second: Keys = (args) => [args[1]];
const firstTwo: Keys = (args) => [args[0], args[1]];
const all: Keys = (args) => (args.length === 0 ? [undefined] : [...args]);
const from =
  (index: number): Keys =>
  (args) =>
    all(args.slice(index));
const alternate: Keys = (args) => all(args.filter((_, i) => i % 2 === 0));
const allButTimeout: Keys = (args) => all(args.slice(0, -1));
const countedAt =
  (index: number): Keys =>
  (args) =>
    all(args.slice(index + 1, index + 1 + Number(args[index])));

export type Command = readonly (readonly [Access, Keys])[];

const only = (access: Access, keys: Keys): Command => [[access, keys]];
const stores = (target: Keys, sources: Keys): Command => [
  ['write', target],
  ['read', sources],
];

export const COMMANDS = byWord<Command>([
  [
    only('read', first),
    `GET GETEX GETRANGE GETBIT SUBSTR STRLEN BITCOUNT BITPOS BITFIELD_RO DUMP TYPE SORT_RO
     HGET HMGET HGETALL HKEYS HVALS HLEN HEXISTS HSTRLEN HRANDFIELD HSCAN LINDEX LLEN LPOS LRANGE
     SCARD SISMEMBER SMISMEMBER SMEMBERS SRANDMEMBER SSCAN ZCARD ZCOUNT ZLEXCOUNT ZSCORE ZMSCORE
     ZRANK ZREVRANK ZRANGE ZRANGEBYLEX ZRANGEBYSCORE ZREVRANGE ZREVRANGEBYLEX ZREVRANGEBYSCORE
     ZRANDMEMBER ZSCAN XLEN XRANGE XREVRANGE XPENDING GEODIST GEOHASH GEOPOS GEOSEARCH JSON.GET`,
  ],
  [only('read', all), 'MGET EXISTS SDIFF SINTER SUNION PFCOUNT'],
  [only('read', countedAt(0)), 'ZDIFF ZINTER ZUNION SINTERCARD ZINTERCARD'],
  [
    only('write', first),
    `SET SETEX PSETEX SETRANGE SETBIT GETSET RESTORE HSET HMSET HDEL LSET ZADD GEOADD
     JSON.SET JSON.MERGE JSON.DEL`,
  ],
  [only('write', all), 'DEL UNLINK'],
  [only('write', alternate), 'MSET'],
  [only('write', firstTwo), 'RENAME RENAMENX'],
  [stores(first, from(1)), 'SDIFFSTORE SINTERSTORE SUNIONSTORE'],
  [stores(first, countedAt(1)), 'ZDIFFSTORE ZINTERSTORE ZUNIONSTORE'],
  [stores(first, second), 'ZRANGESTORE GEOSEARCHSTORE'],
  [stores(second, first), 'COPY'],
  [stores(second, from(2)), 'BITOP'],
  [
    only('atomic', first),
    `INCR INCRBY INCRBYFLOAT DECR DECRBY HINCRBY HINCRBYFLOAT ZINCRBY APPEND SETNX HSETNX GETDEL
     LPUSH LPUSHX RPUSH RPUSHX LPOP RPOP LINSERT LREM LTRIM SADD SREM SPOP PFADD ZREM ZPOPMIN
     ZPOPMAX ZREMRANGEBYLEX ZREMRANGEBYRANK ZREMRANGEBYSCORE XADD XACK XDEL XTRIM XCLAIM
     XAUTOCLAIM JSON.NUMINCRBY JSON.ARRAPPEND`,
  ],
  [only('atomic', firstTwo), 'LMOVE BLMOVE RPOPLPUSH BRPOPLPUSH SMOVE'],
  [only('atomic', allButTimeout), 'BLPOP BRPOP BZPOPMIN BZPOPMAX'],
  [only('atomic', alternate), 'MSETNX'],
  [only('atomic', countedAt(0)), 'LMPOP ZMPOP'],
  [only('atomic', countedAt(1)), 'BLMPOP BZMPOP'],
]);

/** These neither read nor change the value of a key. */
export const TOUCHES_NO_VALUE = new Set(
  wordsOf(`
    CONNECT AUTH HELLO PING ECHO QUIT RESET SELECT INFO TIME CLIENT CLUSTER COMMAND CONFIG ACL
    READONLY READWRITE ROLE SENTINEL SCRIPT FUNCTION MEMORY SLOWLOG WAIT MULTI EXEC DISCARD WATCH
    UNWATCH PUBLISH SPUBLISH PUBSUB SUBSCRIBE PSUBSCRIBE SSUBSCRIBE UNSUBSCRIBE PUNSUBSCRIBE
    SUNSUBSCRIBE EXPIRE PEXPIRE EXPIREAT PEXPIREAT PERSIST TTL PTTL EXPIRETIME PEXPIRETIME TOUCH`),
);
