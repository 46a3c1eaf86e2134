CREATE TABLE users (id serial PRIMARY KEY, team int, on_call boolean DEFAULT true);
CREATE TABLE items (id serial PRIMARY KEY, stock int, price int DEFAULT 5, labels text[] DEFAULT '{}', password text DEFAULT 'hunter');
CREATE TABLE teams (id serial PRIMARY KEY);
CREATE TABLE tags (name text);
CREATE TABLE unique_tags (name text UNIQUE);
CREATE TABLE handles (name text UNIQUE);
CREATE TABLE orders (id serial PRIMARY KEY);
CREATE TABLE receipts (order_id int);
CREATE TABLE refunds (id serial PRIMARY KEY);
