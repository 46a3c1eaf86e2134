import { readFileSync } from 'node:fs';
import createKnex from 'knex';
import mysql from 'mysql2/promise';
import { Sequelize } from 'sequelize';

const url = process.env.MYSQL_URL;
const SCHEMA = readFileSync(new URL('mysql.sql', import.meta.url), 'utf8');

export const pool = mysql.createPool({ uri: url, connectionLimit: 20 });
export const knex = createKnex({ client: 'mysql2', connection: url, pool: { min: 0, max: 20 } });
export const sequelize = new Sequelize(url, { logging: false, pool: { max: 20 } });

export async function transaction(work) {
  const connection = await pool.getConnection();
  try {
    await connection.beginTransaction();
    const result = await work(connection);
    await connection.commit();
    return result;
  } catch (error) {
    await connection.rollback();
    throw error;
  } finally {
    connection.release();
  }
}

export async function open() {
  for (const statement of SCHEMA.split(';')) if (statement.trim()) await pool.query(statement);
}

export async function reset() {
  for (const [, table] of SCHEMA.matchAll(/EXISTS (\w+)/g))
    await pool.query(`DELETE FROM ${table}`);
}

export const close = () => Promise.all([pool.end(), knex.destroy(), sequelize.close()]);
