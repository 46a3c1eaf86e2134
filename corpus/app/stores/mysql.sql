CREATE TABLE IF NOT EXISTS events (id int AUTO_INCREMENT PRIMARY KEY, title text, capacity int NOT NULL, held int NOT NULL DEFAULT 0);
CREATE TABLE IF NOT EXISTS tickets (id int AUTO_INCREMENT PRIMARY KEY, event_id int NOT NULL, user_id char(36), KEY (event_id));
CREATE TABLE IF NOT EXISTS waitlist (id int AUTO_INCREMENT PRIMARY KEY, event_id int NOT NULL, user_id char(36), position int, KEY (event_id));
CREATE TABLE IF NOT EXISTS interest (event_id int, user_id char(36), clicks int NOT NULL, PRIMARY KEY (event_id, user_id));

CREATE TABLE IF NOT EXISTS coupons (
  id int AUTO_INCREMENT PRIMARY KEY,
  code varchar(32) NOT NULL UNIQUE,
  uses int NOT NULL,
  maxUses int NOT NULL,
  validDays int NOT NULL,
  createdAt datetime,
  updatedAt datetime
);
CREATE TABLE IF NOT EXISTS campaigns (id int AUTO_INCREMENT PRIMARY KEY, name varchar(100), createdAt datetime, updatedAt datetime, KEY (name));
CREATE TABLE IF NOT EXISTS subscribers (id int AUTO_INCREMENT PRIMARY KEY, email varchar(100) UNIQUE, createdAt datetime, updatedAt datetime);

CREATE TABLE IF NOT EXISTS teams (id int AUTO_INCREMENT PRIMARY KEY, name text, motto text, status varchar(16) NOT NULL DEFAULT 'active');
CREATE TABLE IF NOT EXISTS projects (id int AUTO_INCREMENT PRIMARY KEY, team_id int NOT NULL, name text, KEY (team_id));
CREATE TABLE IF NOT EXISTS team_history (id int AUTO_INCREMENT PRIMARY KEY, team_id int NOT NULL, user_id char(36), note text);
