CREATE TABLE categories (
  id integer PRIMARY KEY,
  name varchar(40) NOT NULL UNIQUE,
  parent_id integer REFERENCES categories
);

CREATE TABLE products (
  id integer PRIMARY KEY,
  sku varchar(12) NOT NULL UNIQUE,
  name varchar(80) NOT NULL,
  price decimal(8, 2) NOT NULL CONSTRAINT price_is_positive CHECK (price > 0),
  category_id integer NOT NULL REFERENCES categories
);

CREATE TABLE customers (
  id integer PRIMARY KEY,
  email varchar(80) NOT NULL UNIQUE,
  default_address_id integer REFERENCES addresses,
  created_at datetime NOT NULL
);

CREATE TABLE addresses (
  id integer PRIMARY KEY,
  customer_id integer NOT NULL REFERENCES customers,
  city varchar(40) NOT NULL,
  postcode varchar(10) NOT NULL
);

CREATE TABLE orders (
  id integer PRIMARY KEY,
  customer_id integer NOT NULL REFERENCES customers,
  placed_on date NOT NULL,
  paid boolean NOT NULL DEFAULT false
);

CREATE TABLE line_items (
  id integer PRIMARY KEY,
  order_id integer NOT NULL REFERENCES orders,
  product_id integer NOT NULL REFERENCES products,
  quantity integer NOT NULL DEFAULT 1
);
